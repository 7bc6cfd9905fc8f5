import type { Bound, Range } from '../../shared/tariffs/range.ts';
import { constant, type Exact } from './exact.ts';

const WRITTEN_DECIMALS = 10;

/** A range with its ends ready for comparing. */
export class Interval {
  readonly range: Range;
  readonly low: Exact | undefined;
  readonly high: Exact | undefined;

  /** The ends may be given apart from their written form, which cannot hold a third. */
  constructor(range: Range, low?: Exact, high?: Exact) {
    this.range = range;
    this.low = low ?? (range.low && constant(range.low.value));
    this.high = high ?? (range.high && constant(range.high.value));
  }

  /** The part of it from `min` to `max`, both included. */
  narrowed(min: Exact | undefined, max: Exact | undefined): Interval {
    const bound = (end: Exact): Bound => ({ value: end.rounded(WRITTEN_DECIMALS).toFigure().value, closed: true });
    const low = min && !this.isAbove(min) ? min : undefined;
    const high = max && !this.isBelow(max) ? max : undefined;
    const range = { low: low ? bound(low) : this.range.low, high: high ? bound(high) : this.range.high };
    return new Interval(range, low ?? this.low, high ?? this.high);
  }

  /** The value lies below the interval. */
  isAbove(value: Exact): boolean {
    return this.low !== undefined && value.compare(this.low) < (this.range.low?.closed ? 0 : 1);
  }

  /** The value lies above the interval. */
  isBelow(value: Exact): boolean {
    return this.high !== undefined && value.compare(this.high) > (this.range.high?.closed ? 0 : -1);
  }

  /** The value itself if it lies within, or else the nearer end. */
  hold(value: Exact): Exact {
    return (this.isAbove(value) ? this.low : this.isBelow(value) ? this.high : undefined) ?? value;
  }

  has(value: Exact): boolean {
    return !this.isBelow(value) && !this.isAbove(value);
  }
}
