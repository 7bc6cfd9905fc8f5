import type { TariffDefinition } from '../../shared/tariffs/definition.ts';
import type { Range } from '../../shared/tariffs/range.ts';
import { rangeNow } from '../rating/limits.ts';
import { newFrame } from '../rating/rate.ts';
import { compileTariff } from './compile/compile-tariff.ts';

/** The ranges that `min` and `max` give whatever the request, by the input's definition. */
export function fixedRanges(definition: TariffDefinition): Map<object, Range> {
  const fields = compileTariff(definition, '', '').tariff?.limitedFields ?? [];
  return new Map(
    fields.flatMap(({ field }) => {
      // In a frame that holds no input, a limit that reads one has no value.
      const interval = rangeNow(field.interval, field.limits, newFrame());
      return interval ? [[field.definition, interval.range] as const] : [];
    }),
  );
}
