import { HOME_CURRENCY, minorDigits } from '../../../shared/formats/currency.ts';
import { SCALE_NAMES } from '../../../shared/tables/units.ts';
import type { Unit } from '../../../shared/tariffs/definition.ts';
import { fold, type Lang } from '../../../shared/wording/text.ts';

/** What a number is counted in, as a cell or its column's name says. */
export interface Measure {
  currency?: string;
  /** The power of ten in “тыс. руб.”. */
  scale?: number;
  unit?: Unit;
  /** As “у. е.” is. */
  vague?: boolean;
  /** The user has said so, which settles what the table leaves in doubt. */
  chosen?: boolean;
  /** Tells what `1,500` is. */
  decimalMark?: ',' | '.';
}

const CURRENCY_WORDS: [RegExp, string][] = [
  [/^(₽|р|руб|rur|643|810|(российски[йех] )?рубл(ь|я|ей|и|ях)( рф)?|(russian )?ro?ubles?)$/, 'RUB'],
  [/^(\$|us\$|840|долл?(ар(а|ы|ов|ах)?)?( сша)?|(us |u s )?dollars?)$/, 'USD'],
  [/^(бел(орусски[йех])? руб(л(ь|я|ей|и|ях))?)$/, 'BYN'],
  [/^(швейцарски[йех] франк(а|и|ов|ах)?|swiss francs?)$/, 'CHF'],
  [/^((японски[йех] )?[ий]ен(а|ы|ах)?|yen)$/, 'JPY'],
  [/^(дирхам(а|ы|ов|ах)?( оаэ)?|dirhams?)$/, 'AED'],
  [/^(€|978|евро|euros?)$/, 'EUR'],
  [/^(156|(китайски[йех] )?юан(ь|я|и|ей|ях)|yuan|rmb)$/, 'CNY'],
  [/^(₸|398|тг|тенге|tenge)$/, 'KZT'],
  [/^(£|фунт(а|ы|ов|ах)? стерлингов|pounds sterling)$/, 'GBP'],
];

const UNIT_WORDS: [RegExp, Unit][] = [
  [/^(%|проц|процент(а|ы|ов|ах)?|percent|per cent)$/, 'percent'],
  [/^(км|km|километр(а|ы|ов|ах)?)$/, 'km'],
  [/^(дн|день|дн(я|и|ей|ях)|сут|суток|days?)$/, 'days'],
  [/^(нед|недел(я|и|ь|ях)|weeks?)$/, 'weeks'],
  [/^(мес|месяц(а|ы|ев|ах)?|months?)$/, 'months'],
];

const SCALE_WORDS: [RegExp, number][] = [
  [/^(тыс|тысяч(а|и|ах)?|thousands?|thous|thsd|ths|tsd|k|к|[x×х*]?1?000s?)$/, 3],
  [/^(млн|миллион(а|ы|ов|ах)?|mln|mn|mm|mio|m|millions?)$/, 6],
  [/^(млрд|миллиард(а|ы|ов|ах)?|bn|bln|billions?)$/, 9],
  [/^(трлн|триллион(а|ы|ов|ах)?|trillions?)$/, 12],
];

/** Money, but of no currency or size that can be told. */
const VAGUE =
  /^(у е|уе|условн\p{L}+ единиц\p{L}*|(иностранной |ин )?валюте|инвалюте|foreign currency|[¥￥]|коп|копейках|копеек|kopecks|cents|центах|сотнях|hundreds|lakhs?|crores?)$/u;

/** Currencies of which there are several, or whose code is not kept here. They must not pass for roubles. */
const OTHER_MONEY =
  /^(\p{L}+ски[хей] (доллар|рубл|сум)\p{L}*|(\p{L}+ски[хей] )?(грн|грив(ен|н[аы]|нах)|(сом|сум|драм|манат|лир|крон|фунт|франк)ах|рупиях|злотых|лари)|(canadian|australian|singapore|hong kong) dollars|pounds|francs|rupees)$/u;

/** Abbreviations that run a scale and a currency together. */
const RUN_TOGETHER: [RegExp, string][] = [
  [/(?<!\p{L})(т ?р|т ?руб|тыр|тысруб|тыс ?р)(?!\p{L})/u, 'тыс руб'],
  [/(?<!\p{L})т (?=долл|евро)/u, 'тыс '],
  [/(?<!\p{L})(млн|млрд)(руб|р)(?!\p{L})/u, '$1 руб'],
  [/(?<!\p{L})[kt](rub|rur|usd|eur|cny)(?!\p{L})/u, 'k $1'],
  [/(?<!\p{L})m(rub|rur|usd|eur|cny)(?!\p{L})/u, 'm $1'],
  [/(rub|rur|usd|eur|cny|gbp|[$€£₽])(k|mn?|mm|mln|bn|000s?)(?!\p{L})/u, '$1 $2'],
  [/(?<!\p{L})(k|m|тыс|млн|млрд|000)([$€£₽])/u, '$1 $2'],
  [/(?<=^| )[x×х*]? ?1 000(?= |$)/, ' 1000'],
];

const plainWords = (words: string): string => fold(words.replace(/[.,()[\]'’‘`]/g, ' '));

export function readCurrency(words: string): string | undefined {
  const plain = plainWords(words);
  const named = CURRENCY_WORDS.find(([pattern]) => pattern.test(plain))?.[1];
  return named ?? (minorDigits(plain.toUpperCase()) === undefined ? undefined : plain.toUpperCase());
}

const scaleOf = (word = ''): number | undefined => SCALE_WORDS.find(([pattern]) => pattern.test(word))?.[1];

/** Reads `руб.`, `в тыс. USD`, `т.р.`, `USD '000`, `%` or `мес.`. Undefined unless all the words are understood. */
export function readMeasure(words: string): Measure | undefined {
  if (words.length > 40 || /[2-9]/.test(words) || /^[\s.,]*1[\d\s.,]*$/.test(words)) return undefined;
  const spelt = RUN_TOGETHER.reduce((text, [short, full]) => text.replace(short, full), plainWords(words));
  const parts = spelt.split(' ').filter((word) => !/^(в|in|of|[x×]|)$/.test(word));
  const first = scaleOf(parts[0]);
  const scale = first ?? scaleOf(parts.at(-1));
  const rest = (first ? parts.slice(1) : scale ? parts.slice(0, -1) : parts).join(' ');
  if (rest === '') return scale ? { scale } : undefined;
  const unit = UNIT_WORDS.find(([pattern]) => pattern.test(rest))?.[1];
  if (unit) return { unit, scale };
  if (VAGUE.test(rest)) return { scale, vague: true };
  const currency = readCurrency(rest);
  if (currency) return { currency, scale };
  return OTHER_MONEY.test(rest) ? { scale, vague: true } : undefined;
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
