import { Decimal } from 'decimal.js';

/** Sums and products that keep every digit. Never divide with it: a repeating quotient would run to its precision. */
export const ExactDecimal = Decimal.clone({ precision: 1e6, rounding: Decimal.ROUND_HALF_UP });
