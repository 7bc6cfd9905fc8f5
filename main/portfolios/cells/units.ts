import { minorDigits } from '../../../shared/formats/currency.ts';
import type { Unit } from '../../../shared/tariffs/definition.ts';
import { fold } from '../../../shared/wording/text.ts';

/** What a number is counted in, as a cell or its column's name says. */
export interface Measure {
  currency?: string;
  /** The power of ten in “тыс. руб.”. */
  scale?: number;
  unit?: Unit;
}

const CURRENCY_WORDS: [RegExp, string][] = [
  [/^(₽|р|руб|rur|643|810|(российски[йех] )?рубл(ь|я|ей|и|ях)( рф)?|(russian )?ro?ubles?)$/, 'RUB'],
  [/^(\$|us\$|840|долл?(ар(а|ы|ов|ах)?)?( сша)?|(us )?dollars?)$/, 'USD'],
  [/^(€|978|евро|euros?)$/, 'EUR'],
  [/^(156|(китайский )?юан(ь|я|и|ей|ях)|yuan)$/, 'CNY'],
  [/^(₸|398|тенге|tenge)$/, 'KZT'],
  [/^£$/, 'GBP'],
];

const UNIT_WORDS: [RegExp, Unit][] = [
  [/^(%|проц|процент(а|ы|ов|ах)?|percent|per cent)$/, 'percent'],
  [/^(км|km|километр(а|ы|ов|ах)?)$/, 'km'],
  [/^(дн|день|дн(я|и|ей|ях)|сут|суток|days?)$/, 'days'],
  [/^(нед|недел(я|и|ь|ях)|weeks?)$/, 'weeks'],
  [/^(мес|месяц(а|ы|ев|ах)?|months?)$/, 'months'],
];

const SCALE_WORDS: [RegExp, number][] = [
  [/^(тыс|тысяч(а|и|ах)?|thousands?)( |$)/, 3],
  [/^(млн|миллион(а|ы|ов|ах)?|mln|millions?)( |$)/, 6],
  [/^(млрд|миллиард(а|ы|ов|ах)?|bn|billions?)( |$)/, 9],
];

const plainWords = (words: string): string => fold(words.replace(/[.()[\]]/g, ' '));

export function readCurrency(words: string): string | undefined {
  const plain = plainWords(words);
  const named = CURRENCY_WORDS.find(([pattern]) => pattern.test(plain))?.[1];
  return named ?? (minorDigits(plain.toUpperCase()) === undefined ? undefined : plain.toUpperCase());
}

/** Reads `руб.`, `в тыс. USD`, `%` or `мес.`. Undefined unless all the words are understood. */
export function readMeasure(words: string): Measure | undefined {
  if (words.length > 40 || /\d/.test(words)) return undefined;
  const plain = plainWords(words).replace(/^(в|in) /, '');
  const [scaleWord, scale] = SCALE_WORDS.find(([pattern]) => pattern.test(plain)) ?? [''];
  const rest = plain.replace(scaleWord, '');
  if (rest === '') return scale ? { scale } : undefined;
  const unit = UNIT_WORDS.find(([pattern]) => pattern.test(rest))?.[1];
  if (unit) return { unit, scale };
  const currency = readCurrency(rest);
  return currency ? { currency, scale } : undefined;
}

/** Splits “Страховая сумма, тыс. руб.” into its name and its measure. */
export function splitMeasure(name: string): { name: string; measure?: Measure } {
  const words = name.replace(/[\s*:]+$/, '');
  for (const { index } of words.matchAll(/[\s,([_]+|(?=[%₽$€])/g)) {
    const measure = index > 0 ? readMeasure(words.slice(index).replace(/[,_]/g, ' ')) : undefined;
    if (measure) return { name: words.slice(0, index), measure };
  }
  return { name: words };
}

/** The currency that a cell's number format shows beside it. */
export function currencyOfFormat(format: string): string | undefined {
  const shown = format.split(';')[0]?.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|["\\#?0,.\s-]/g, '$1');
  return shown ? readCurrency(shown) : undefined;
}
