import { partsDueWithin } from '../../../../shared/rating/instalments.ts';

/** How many parts fall due within the term at this interval. While there is no term yet, a year is supposed. */
export function partsWithin(start: string | undefined, end: string | undefined, everyMonths: number): number {
  if (!start || !end || end < start) return Math.ceil(12 / everyMonths);
  return partsDueWithin(start, end, everyMonths);
}
