import { Decimal } from 'decimal.js';
import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { showExact } from '../../shared/formats/show-number.ts';
import type { Figure } from '../../shared/rating/result.ts';
import type { Lang } from '../../shared/wording/text.ts';

const Shown = Decimal.clone({ precision: 30, rounding: Decimal.ROUND_HALF_UP });
const MAX_DIGITS = 2000;
const DIGITS_PER_WORD = 7;
const POWERS_OF_TEN = new Map<number, Decimal>();

function tenTo(power: number): Decimal {
  let value = POWERS_OF_TEN.get(power);
  if (!value) POWERS_OF_TEN.set(power, (value = new ExactDecimal(`1e${power}`)));
  return value;
}

const scaled = (value: Decimal, by: Decimal | undefined): Decimal => (by ? value.times(by) : value);
const isHuge = (value: Decimal): boolean =>
  value.d.length * DIGITS_PER_WORD > MAX_DIGITS || Math.abs(value.e) > MAX_DIGITS;

/** `comparedTo` copies its argument first; the sign, exponent and digits that decimal.js exposes are enough. */
function compareDecimals(a: Decimal, b: Decimal): number {
  const signOfA = a.d[0] ? a.s : 0;
  const signOfB = b.d[0] ? b.s : 0;
  if (signOfA !== signOfB || signOfA === 0) return Math.sign(signOfA - signOfB);
  let difference = a.e - b.e;
  const words = Math.max(a.d.length, b.d.length);
  for (let word = 0; difference === 0 && word < words; word++) difference = (a.d[word] ?? 0) - (b.d[word] ?? 0);
  return difference === 0 ? 0 : difference > 0 ? signOfA : -signOfA;
}

function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = [first < 0n ? -first : first, second];
  while (b) [a, b] = [b, a % b];
  return a;
}

/**
 * A quotient of two decimals that is not divided until it is rounded.
 * Cut to any precision, 13/12 would turn an exact half kopeck into 0.4999…
 */
export class Exact {
  static readonly ZERO = new Exact(new ExactDecimal(0));
  static readonly ONE = new Exact(new ExactDecimal(1));

  readonly top: Decimal;
  /** Above 0; absent for 1. */
  readonly bottom: Decimal | undefined;
  /** Kept, since a table's cell is written out for each line that uses it, at each keystroke. */
  #figure: Readonly<Figure> | undefined;

  private constructor(top: Decimal, bottom?: Decimal) {
    this.top = top;
    this.bottom = bottom;
  }

  /** From a plain decimal or a whole number. */
  static of(plain: string | number): Exact {
    return new Exact(new ExactDecimal(plain));
  }

  plus(other: Exact): Exact {
    if (this === Exact.ZERO) return other;
    if (other === Exact.ZERO) return this;
    const own = this.bottom;
    const theirs = other.bottom;
    if (own === theirs || (own && theirs && own.eq(theirs))) return new Exact(this.top.plus(other.top), own);
    return new Exact(scaled(this.top, theirs).plus(scaled(other.top, own)), own ? scaled(own, theirs) : theirs);
  }

  minus(other: Exact): Exact {
    if (this === other) return Exact.ZERO;
    if (other === Exact.ZERO) return this;
    return this.bottom || other.bottom ? this.plus(other.negated()) : new Exact(this.top.minus(other.top));
  }

  negated(): Exact {
    return new Exact(this.top.negated(), this.bottom);
  }

  times(other: Exact): Exact {
    if (this === Exact.ONE || other === Exact.ZERO) return other;
    if (other === Exact.ONE || this === Exact.ZERO) return this;
    return new Exact(this.top.times(other.top), this.bottom ? scaled(this.bottom, other.bottom) : other.bottom);
  }

  /** The divisor must not be 0. */
  dividedBy(other: Exact): Exact {
    if (this === Exact.ZERO) return this;
    const top = scaled(this.top, other.bottom);
    const bottom = scaled(other.top, this.bottom);
    return bottom.isNegative() ? new Exact(top.negated(), bottom.negated()) : new Exact(top, bottom);
  }

  /** Multiplies by a power of ten. */
  shifted(places: number): Exact {
    return new Exact(this.top.times(tenTo(places)), this.bottom);
  }

  compare(other: Exact): number {
    return this === other ? 0 : compareDecimals(scaled(this.top, other.bottom), scaled(other.top, this.bottom));
  }

  get sign(): number {
    return this.top.isZero() ? 0 : this.top.s;
  }

  /** Too long to go on with: only a formula that feeds on itself gets here, and it would soon hang. */
  get isUnwieldy(): boolean {
    return isHuge(this.top) || (this.bottom !== undefined && isHuge(this.bottom));
  }

  floor(): Exact {
    if (!this.bottom) return new Exact(this.top.floor());
    const whole = this.top.divToInt(this.bottom);
    return new Exact(whole.times(this.bottom).gt(this.top) ? whole.minus(1) : whole);
  }

  ceil(): Exact {
    return this.negated().floor().negated();
  }

  /** Half up, after multiplying by a power of ten if one is given. */
  rounded(decimals: number, shift = 0): Exact {
    if (!this.bottom && !shift && this.top.decimalPlaces() <= decimals) return this;
    // Cutting a quotient after one more digit keeps all that decides a rounding half up.
    const cut = this.bottom
      ? this.top
          .times(tenTo(decimals + 1 + shift))
          .divToInt(this.bottom)
          .times(tenTo(-decimals - 1))
      : this.top.times(tenTo(shift));
    return new Exact(cut.toDecimalPlaces(decimals, Decimal.ROUND_HALF_UP));
  }

  /** Half up; below 0, to tens, hundreds and so on. */
  toPlaces(places: number): Exact {
    return places >= 0 ? this.rounded(places) : this.rounded(0, places).shifted(-places);
  }

  toFixed(decimals: number): string {
    // Given the decimals, decimal.js would round a second time.
    const plain = this.rounded(decimals).top.toFixed();
    if (decimals === 0) return plain;
    const point = plain.indexOf('.');
    return point < 0 ? `${plain}.${'0'.repeat(decimals)}` : plain.padEnd(point + 1 + decimals, '0');
  }

  /** In full, as the language writes it. */
  show(lang: Lang): string {
    return showExact(this.toFigure(), lang);
  }

  toFigure(): Readonly<Figure> {
    return (this.#figure ??= this.#reduced());
  }

  #reduced(): Figure {
    if (!this.bottom) return { value: this.top.toFixed() };
    const scale = tenTo(Math.max(this.top.decimalPlaces(), this.bottom.decimalPlaces()));
    let [top, bottom] = [BigInt(this.top.times(scale).toFixed()), BigInt(this.bottom.times(scale).toFixed())];
    const common = greatestCommonDivisor(top, bottom);
    [top, bottom] = [top / common, bottom / common];

    // A quotient ends exactly when its divisor divides a power of ten.
    const places = bottom.toString(2).length;
    const power = 10n ** BigInt(places);
    if (power % bottom === 0n) return { value: new ExactDecimal(`${top * (power / bottom)}e-${places}`).toFixed() };
    return { value: Shown.div(String(top), String(bottom)).toFixed(), fraction: `${top}/${bottom}` };
  }
}

const SMALL_WHOLES = Array.from({ length: 1100 }, (_, count): Exact | undefined => [Exact.ZERO, Exact.ONE][count]);

/** Counts of days and months come with every request, so they are made once. */
export function wholeNumber(count: number): Exact {
  return count >= 0 && count < SMALL_WHOLES.length ? (SMALL_WHOLES[count] ??= Exact.of(count)) : Exact.of(count);
}

const SHORT_LENGTH = 4;
const SHORT_DECIMALS = new Map<string, Exact>();

/** Typed coefficients repeat, and there are only some thousands as short as `1.25`, so each is parsed once. */
export function typedDecimal(plain: string): Exact {
  if (plain.length > SHORT_LENGTH) return Exact.of(plain);
  let value = SHORT_DECIMALS.get(plain);
  if (!value) SHORT_DECIMALS.set(plain, (value = constant(plain)));
  return value;
}

/** A figure of a tariff file. 0 and 1 become the constants that arithmetic skips. */
export function constant(plain: string): Exact {
  const value = Exact.of(plain);
  return [Exact.ZERO, Exact.ONE].find((neutral) => neutral.compare(value) === 0) ?? value;
}
