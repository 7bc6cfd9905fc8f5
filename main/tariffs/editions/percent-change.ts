import { Decimal } from 'decimal.js';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';

/** To one decimal. Undefined from zero. */
export function percentChange(before: Decimal.Value, after: Decimal.Value): string | undefined {
  const base = new Decimal(before).abs();
  if (base.isZero()) return undefined;
  const change = new Decimal(new ExactDecimal(after).minus(before).times(100));
  return change.div(base).toDecimalPlaces(1, Decimal.ROUND_HALF_UP).toFixed(1);
}
