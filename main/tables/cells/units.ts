import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { readMeasure, type NamedMeasure } from '../../../shared/formats/measure.ts';
import { SCALE_NAMES } from '../../../shared/tables/units.ts';
import type { Lang } from '../../../shared/wording/text.ts';

export { readCurrency, readMeasure } from '../../../shared/formats/measure.ts';

/** What a number is counted in, as a cell or its column's name says. */
export interface Measure extends NamedMeasure {
  /** The user has said so, which settles what the table leaves in doubt. */
  chosen?: boolean;
  /** Tells what `1,500` is. */
  decimalMark?: ',' | '.';
}

/** Splits “Страховая сумма, тыс. руб.” into its name and its measure. */
export function splitMeasure(name: string): { name: string; measure?: Measure } {
  const words = name.replace(/[\s*:¹²³]+$/, '');
  for (const { index } of words.matchAll(/[\s,([_]+|(?=[%₽$€])/g)) {
    const measure = index > 0 ? readMeasure(words.slice(index).replace(/[,_]/g, ' ')) : undefined;
    // A bare letter is a unit only after a comma or a bracket: “Коэффициент К” has none.
    if (measure && !/^[\s_]+\p{L}$/u.test(words.slice(index))) return { name: words.slice(0, index), measure };
  }
  return { name: words };
}

export const isMoney = ({ unit, currency, scale, vague }: Measure): boolean =>
  !unit && (currency !== undefined || scale !== undefined || vague === true);

/** Reads back as itself. */
export function showMeasure({ scale, currency }: Measure, lang: Lang): string {
  const money = currency === HOME_CURRENCY && lang === 'ru' ? 'руб.' : currency;
  return [scale ? SCALE_NAMES[scale]?.[lang] : '', money].filter(Boolean).join(' ');
}
