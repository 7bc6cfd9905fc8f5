import type { Range } from '../../shared/tariffs/range.ts';
import { constant, type Exact } from './exact.ts';

/** A range with its ends ready for comparing. */
export class Interval {
  readonly range: Range;
  readonly low: Exact | undefined;
  readonly high: Exact | undefined;

  constructor(range: Range) {
    this.range = range;
    this.low = range.low && constant(range.low.value);
    this.high = range.high && constant(range.high.value);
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
