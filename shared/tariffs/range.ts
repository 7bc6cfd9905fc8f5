import { Decimal } from 'decimal.js';
import { showNumber } from '../formats/show-number.ts';
import type { Lang } from '../wording/text.ts';

export interface Bound {
  /** A plain decimal, as written. */
  value: string;
  closed: boolean;
}

/** An absent end is unbounded. */
export interface Range {
  low?: Bound;
  high?: Bound;
}

const PLAIN = String.raw`-?\d{1,20}(?:\.\d{1,20})?`;
const RANGE = new RegExp(String.raw`^([[(]) ?(${PLAIN})?, ?(${PLAIN})? ?([\])])$`);
export const PLAIN_DECIMAL = new RegExp(`^${PLAIN}$`);

/** Reads `[0.8, 2.0]`, `(0.3, 0.5]` or `[1, )`. Undefined if it is not a range, or holds no value. */
export function readRange(written: string): Range | undefined {
  const [, opening, low, high, closing] = RANGE.exec(written) ?? [];
  if (!low && !high) return undefined;
  if (low && high && new Decimal(low).cmp(high) >= (opening === '[' && closing === ']' ? 1 : 0)) return undefined;
  return {
    low: low ? { value: low, closed: opening === '[' } : undefined,
    high: high ? { value: high, closed: closing === ']' } : undefined,
  };
}

export function writeRange({ low, high }: Range): string {
  return `${low?.closed ? '[' : '('}${low?.value ?? ''}, ${high?.value ?? ''}${high?.closed ? ']' : ')'}`;
}

/** `от 0,8 до 2,0`, `over 0.3 up to 0.5`. */
export function showRange({ low, high }: Range, lang: Lang): string {
  const from = low && showNumber(low.value, lang);
  const to = high && showNumber(high.value, lang);
  if (lang === 'ru') {
    if (!high) return low?.closed ? `не менее ${from}` : `больше ${from}`;
    if (!low) return high.closed ? `не более ${to}` : `меньше ${to}`;
    if (!high.closed) return `${low.closed ? 'от' : 'свыше'} ${from}, но меньше ${to}`;
    return `${low.closed ? 'от' : 'свыше'} ${from} до ${to}`;
  }
  if (!high) return low?.closed ? `${from} or more` : `above ${from}`;
  if (!low) return high.closed ? `${to} or less` : `under ${to}`;
  return `${low.closed ? '' : 'over '}${from} to ${high.closed ? '' : 'under '}${to}`;
}

/** A range of a checked tariff, as it is written there. */
export const rangeInWords = (written: string, lang: Lang): string => showRange(readRange(written) ?? {}, lang);
