import { showRange } from '../../shared/tariffs/range.ts';
import type { Exact } from './exact.ts';
import { fault, NO_ITEM, type Frame } from './frame.ts';
import { Interval } from './interval.ts';
import { outOfRange } from './read/fields.ts';
import { itemsOf, pathOf, slotsOf, type Field, type Limits, type Tariff } from './tariff.ts';

const UNBOUNDED = new Interval({});

/** A written range narrowed by `min` and `max`. Undefined while either is unknown, or where there is no range at all. */
export function rangeNow(
  written: Interval | undefined,
  limits: Limits | undefined,
  frame: Frame,
): Interval | undefined {
  if (!limits) return written;
  const min = limits.min?.evaluate(frame) as Exact | undefined;
  const max = limits.max?.evaluate(frame) as Exact | undefined;
  return (limits.min && !min) || (limits.max && !max) ? undefined : (written ?? UNBOUNDED).narrowed(min, max);
}

export function emptyRange(frame: Frame, path: string, { range }: Interval): undefined {
  return fault(frame, 'not-priceable', path, () => ({
    ru: `при этих условиях нижний предел тарифа выше верхнего (${showRange(range, 'ru')}). Проверьте условия.`,
    en: `on these terms the tariff’s lower limit is above its upper one (${showRange(range, 'en')}). Check the terms.`,
  }));
}

function checkLimit(frame: Frame, field: Field): void {
  const slots = slotsOf(field, frame);
  const given = slots[field.slot] as Exact | null | undefined;
  // A default is priced as if it were typed, so it must keep to the range too.
  const takesDefault = given === null && field.fallback !== field.nothing && field.when?.evaluate(frame) !== false;
  const value = takesDefault ? (field.fallback as Exact | undefined) : given;
  if (!value) return;
  const interval = rangeNow(field.interval, field.limits, frame);
  if (interval?.has(value)) return;
  slots[field.slot] = interval && outOfRange(frame, pathOf(field, frame), value, interval, field.definition);
}

/** Once every input is known: each number must be within the limits that the others give it. */
export function checkLimits(frame: Frame, { limitedFields }: Tariff): void {
  for (const { field, holder } of limitedFields) {
    if (holder.when?.evaluate(frame) === false) continue;
    for (const item of holder.kind === 'list' ? itemsOf(holder, frame) : [NO_ITEM]) {
      frame.item = item;
      checkLimit(frame, field);
    }
    frame.item = NO_ITEM;
  }
}
