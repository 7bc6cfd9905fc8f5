import type { Unit } from '../tariffs/definition.ts';
import { fold } from '../wording/text.ts';
import { minorDigits } from './currency.ts';
import { inEachLayout } from './wrong-layout.ts';

/** What the words beside a number say it is counted in. */
export interface NamedMeasure {
  currency?: string;
  /** The power of ten in “тыс. руб.”. */
  scale?: number;
  unit?: Unit;
  /** As “у. е.” is. */
  vague?: boolean;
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
  [/^(трлн|триллион(а|ы|ов|ах)?|tn|trillions?)$/, 12],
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
export function readMeasure(words: string): NamedMeasure | undefined {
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

/** Each would pass for a thousand, but `r` may be roubles, `л` litres or a million, and `к.` kopecks. */
const DOUBTFUL = /^([rл](?!\p{L})|к\.)/iu;

/** The measure that follows a typed number, and its words as they were meant: `vky` is `млн` in the wrong layout. */
export function readTypedMeasure(typed: string): { measure: NamedMeasure; words: string } | undefined {
  if (DOUBTFUL.test(typed)) return undefined;
  const asTyped = readMeasure(typed);
  if (asTyped) return { measure: asTyped, words: typed };
  for (const words of inEachLayout(typed.replaceAll('.', ' ')).slice(1)) {
    const measure = readMeasure(words);
    if (measure && !measure.unit && !measure.vague) return { measure, words };
  }
  return undefined;
}
