import { PLAIN_DECIMAL, readRange } from '../../../shared/tariffs/range.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { constant, type Exact } from '../../rating/exact.ts';
import { Interval } from '../../rating/interval.ts';
import type { Place, Problems } from './problems.ts';

export function compileNumber(written: string, path: Place, problems: Problems): Exact | undefined {
  if (PLAIN_DECIMAL.test(written)) return constant(written);
  return problems.error('bad-number', path, {
    ru: `«${excerpt(written)}» — не число. Пишите цифрами с точкой, без порядка: 0.25. До и после точки — не более 20 цифр.`,
    en: `“${excerpt(written)}” is not a number. Write digits with a point and no exponent: 0.25. Up to 20 digits on each side of the point.`,
  });
}

export function compileRange(written: string, path: Place, problems: Problems): Interval | undefined {
  const range = readRange(written);
  if (range) return new Interval(range);
  return problems.error('bad-range', path, {
    ru: `«${excerpt(written)}» — не интервал или в нём нет ни одного значения. Примеры: [0.8, 2.0], (0.3, 0.5], [1, ).`,
    en: `“${excerpt(written)}” is not a range, or holds no value. Examples: [0.8, 2.0], (0.3, 0.5], [1, ).`,
  });
}

/** Rising order; of two that start at one value, the one that includes it comes first. */
export function byLowEnd(first: Interval, second: Interval): number {
  if (!first.low || !second.low) return Number(Boolean(first.low)) - Number(Boolean(second.low));
  return first.low.compare(second.low) || Number(second.range.low?.closed) - Number(first.range.low?.closed);
}
