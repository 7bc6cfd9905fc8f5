import { Decimal } from 'decimal.js';
import { Exact } from './exact.ts';

export const MAX_EXPONENT = 1000;
export const MAX_POWER_DIGITS = 15;

/** With 15 whole digits and 20 decimals, this leaves over 20 to spare. */
const Working = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });
const TOO_NEAR_A_HALF = new Working('1e-15');
const MAX_EXACT_DIGITS = 100_000n;

/** In lowest terms. */
function asFraction(value: Exact): [top: bigint, bottom: bigint] {
  const { value: plain, fraction } = value.toFigure();
  const [top = '0', bottom = '1'] = fraction?.split('/') ?? [
    plain.replace('.', ''),
    `1${'0'.repeat(plain.split('.')[1]?.length ?? 0)}`,
  ];
  let [whole, divisor] = [BigInt(top), BigInt(bottom)];
  for (const prime of [2n, 5n]) {
    while (whole % prime === 0n && divisor % prime === 0n) [whole, divisor] = [whole / prime, divisor / prime];
  }
  return [whole, divisor];
}

/** Whether base^exponent is at least `half`, in whole numbers: a^p × d^q ≥ c^q × b^p. Undefined if they are too long. */
function reaches(base: Exact, exponent: Exact, half: Exact): boolean | undefined {
  const [a, b] = asFraction(exponent.sign < 0 ? Exact.ONE.dividedBy(base) : base);
  const [p, q] = asFraction(exponent.sign < 0 ? exponent.negated() : exponent);
  const [c, d] = asFraction(half);
  if (BigInt(`${a}${b}`.length) * p + BigInt(`${c}${d}`.length) * q > MAX_EXACT_DIGITS) return undefined;
  return a ** p * d ** q >= c ** q * b ** p;
}

/** A power, correctly rounded half up. Undefined where it has no value or is out of bounds. */
export function power(base: Exact, exponent: Exact, decimals: number): Exact | undefined {
  if (base.sign <= 0) return base.sign === 0 && exponent.sign > 0 ? Exact.ZERO : undefined;
  const approximate = ({ top, bottom }: Exact): Decimal => Working.div(top, bottom ?? 1);
  const [x, y] = [approximate(base), approximate(exponent)];
  if (y.abs().gt(MAX_EXPONENT)) return undefined;
  const result = x.pow(y);
  if (result.e >= MAX_POWER_DIGITS) return undefined;

  const scaled = result.times(`1e${decimals}`);
  const below = Exact.of(scaled.floor().toFixed());
  const pastHalf = scaled.minus(scaled.floor()).minus(0.5);
  const roundsUp = pastHalf.abs().gt(TOO_NEAR_A_HALF)
    ? pastHalf.isPositive()
    : reaches(base, exponent, below.plus(Exact.of('0.5')).shifted(-decimals));
  return roundsUp === undefined ? undefined : (roundsUp ? below.plus(Exact.ONE) : below).shifted(-decimals);
}
