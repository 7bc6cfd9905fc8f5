import { Decimal } from 'decimal.js';
import type { Range } from '../../../../shared/tariffs/range.ts';

const Wide = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });

interface End {
  at: Decimal;
  open: boolean;
}

/** The values that a number may take. It may hold more than can really occur, but never fewer. */
export interface Span {
  low: End;
  high: End;
  whole?: boolean;
  /** It may lie on either side of 0, but not at it. */
  notZero?: boolean;
}

const end = (at: Decimal.Value, open = false): End => ({ at: new Wide(at), open: open || !new Wide(at).isFinite() });
const flipped = ({ at, open }: End): End => ({ at: at.neg(), open });
const lowest = (ends: End[]): End => ends.reduce((a, b) => (b.at.lt(a.at) || (b.at.eq(a.at) && !b.open) ? b : a));
const highest = (ends: End[]): End => flipped(lowest(ends.map(flipped)));
const tighterLow = (a: End, b: End): End => (b.at.gt(a.at) || (b.at.eq(a.at) && b.open) ? b : a);

export const ANY: Span = { low: end(-Infinity), high: end(Infinity) };
export const ABOVE_ZERO: Span = { low: end(0, true), high: ANY.high };
export const ZERO_OR_MORE: Span = { low: end(0), high: ANY.high };

export const wholes = (from: number, to = Infinity): Span => ({ low: end(from), high: end(to), whole: true });
export const point = (plain: string): Span => ({ low: end(plain), high: end(plain), whole: !plain.includes('.') });
export const within = ({ low, high }: Range): Span => ({
  low: low ? end(low.value, !low.closed) : ANY.low,
  high: high ? end(high.value, !high.closed) : ANY.high,
});

export const negated = (span: Span): Span => ({ ...span, low: flipped(span.high), high: flipped(span.low) });
export const andAbove = ({ low }: Span): Span => ({ low, high: ANY.high });
export const andBelow = ({ high }: Span): Span => ({ low: ANY.low, high });

export const isPositive = ({ low }: Span): boolean => low.at.gt(0) || (low.at.isZero() && low.open);
export const isZero = ({ low, high }: Span): boolean => low.at.isZero() && high.at.isZero();
export const mayBeZero = (span: Span): boolean => !span.notZero && !isPositive(span) && !isPositive(negated(span));

/** Whatever any of them may be. */
export function either(spans: Span[]): Span {
  if (spans.length === 0) return ANY;
  return {
    low: lowest(spans.map(({ low }) => low)),
    high: highest(spans.map(({ high }) => high)),
    whole: spans.every(({ whole }) => whole),
    notZero: !spans.some(mayBeZero),
  };
}

function lowOfBoth(a: Span, b: Span): End {
  const { at, open } = tighterLow(a.low, b.low);
  const isOpen = open || (at.isZero() && Boolean(a.notZero || b.notZero));
  return a.whole || b.whole ? end(isOpen ? at.floor().plus(1) : at.ceil()) : end(at, isOpen);
}

/** Undefined where no value is in both. */
export function both(a: Span, b: Span): Span | undefined {
  const [low, high] = [lowOfBoth(a, b), flipped(lowOfBoth(negated(a), negated(b)))];
  const isEmpty = low.at.gt(high.at) || (low.at.eq(high.at) && (low.open || high.open));
  return isEmpty ? undefined : { low, high, whole: a.whole || b.whole, notZero: a.notZero || b.notZero };
}

export function plus(a: Span, b: Span): Span {
  const sum = (x: End, y: End): End => end(x.at.plus(y.at), x.open || y.open);
  return { low: sum(a.low, b.low), high: sum(a.high, b.high), whole: a.whole && b.whole };
}

export function times(a: Span, b: Span): Span {
  const product = (x: End, y: End): End => {
    const zeros = [x, y].filter(({ at }) => at.isZero());
    const isOpen = zeros.length > 0 ? zeros.every(({ open }) => open) : x.open || y.open;
    return end(zeros.length > 0 ? 0 : x.at.times(y.at), isOpen);
  };
  const ends = [a.low, a.high].flatMap((x) => [product(x, b.low), product(x, b.high)]);
  return { low: lowest(ends), high: highest(ends), whole: a.whole && b.whole, notZero: ![a, b].some(mayBeZero) };
}

/** 1 divided by it, where that can be done. */
export function inverse(span: Span): Span {
  const over = ({ at, open }: End): End => end(Wide.div(1, at.abs()), open);
  if (span.low.at.gte(0) && span.high.at.gt(0)) return { low: over(span.high), high: over(span.low) };
  return span.high.at.lte(0) && span.low.at.lt(0) ? negated(inverse(negated(span))) : { ...ANY, notZero: true };
}

export const greater = (a: Span, b: Span): Span => ({ ...either([a, b]), low: tighterLow(a.low, b.low) });
export const lesser = (a: Span, b: Span): Span => negated(greater(negated(a), negated(b)));

export function ceiling(span: Span): Span {
  return { low: lowOfBoth(span, { ...ANY, whole: true }), high: end(span.high.at.ceil()), whole: true };
}

export function rounded({ low, high }: Span, places: number): Span {
  const round = ({ at }: End): End => end(at.times(`1e${places}`).round().div(`1e${places}`));
  return { low: round(low), high: round(high), whole: places <= 0 };
}
