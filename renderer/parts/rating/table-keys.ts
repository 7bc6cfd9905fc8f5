import { showNumber } from '../../../shared/formats/show-number.ts';
import type { AxisDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { PLAIN_DECIMAL, readRange, showRange } from '../../../shared/tariffs/range.ts';
import { optionLabel } from '../../../shared/tariffs/table-keys.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { words } from './words.ts';

/** A row's or column's key as its heading: an option's label, a range in words, or a number. */
export function showKey(key: string, axis: AxisDefinition, definition: TariffDefinition, lang: Lang): string {
  if (axis.options) return optionLabel(definition, axis, key)?.[lang] ?? key;
  const range = readRange(key);
  if (range) return showRange(range, lang);
  if (!PLAIN_DECIMAL.test(key)) return key;
  const bound = axis.match === 'next-larger' ? words.upTo : axis.match === 'next-smaller' ? words.from : undefined;
  return bound ? `${bound[lang]} ${showNumber(key, lang)}` : showNumber(key, lang);
}

/** JavaScript lists whole-number keys before all others, which would put 0.5 after 12. */
export function inOrder(keys: string[]): string[] {
  return keys.every((key) => PLAIN_DECIMAL.test(key)) ? keys.toSorted((a, b) => Number(a) - Number(b)) : keys;
}
