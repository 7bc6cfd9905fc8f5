import { readTypedMeasure } from '../../../shared/formats/measure.ts';
import { readCurrency, type Measure } from './units.ts';

const UNITS =
  'од(ин|на)$ дв[ае]$ три$ четыре$ пять$ шесть$ семь$ восемь$ девять$ десять одиннадцать двенадцать тринадцать четырнадцать пятнадцать шестнадцать семнадцать восемнадцать девятнадцать';
const TENS = 'двадцать тридцать сорок пятьдесят шестьдесят семьдесят восемьдесят девяносто';
const HUNDREDS = 'сто$ двести триста четыреста пятьсот шестьсот семьсот восемьсот девятьсот';

const numbered = (stems: string, valueOf: (place: bigint) => bigint): [RegExp, bigint][] =>
  stems.split(' ').map((stem, place) => [new RegExp(`^${stem}`), valueOf(BigInt(place))]);

const NUMERALS = [
  ...numbered(UNITS, (place) => place + 1n),
  ...numbered(TENS, (place) => (place + 2n) * 10n),
  ...numbered(HUNDREDS, (place) => (place + 1n) * 100n),
  ...numbered('тысяч миллион миллиард', (place) => 1000n ** (place + 1n)),
];

function spelt(words: string): string | undefined {
  let [total, group] = [0n, 0n];
  for (const word of words.toLowerCase().trim().split(/\s+/)) {
    const value = NUMERALS.find(([stem]) => stem.test(word))?.[1];
    if (value === undefined) return undefined;
    if (value < 1000n) group += value;
    else [total, group] = [total + (group || 1n) * value, 0n];
  }
  return String(total + group);
}

/**
 * Brings the ways of payment orders and contracts to the usual one: `5000-00`, `5000=`, `5 000 руб. 00 коп.`,
 * `5 000 (пять тысяч) рублей`. Words that disagree with the digits stay, and so make it no number.
 */
function usualAmount(typed: string): string {
  return typed
    .replace(
      /^(\d[\d\s]*?)([.,]\d\d)?\s*\(([а-я\s]+)\)/i,
      (all, whole: string, kopecks: string | undefined, words: string) =>
        spelt(words) === whole.replace(/\s/g, '') ? whole + (kopecks ?? '') : all,
    )
    .replace(
      /^(\d[\d\s]*?)\s*(?:р|руб\p{L}*)\.?,?\s*(\d\d?)\s*(?:к|коп\p{L}*)\.?$/iu,
      (_, whole: string, kopecks: string) => `${whole},${kopecks.padStart(2, '0')} руб.`,
    )
    .replace(/^(\d[\d\s]+\d)[-=](\d\d)(?=$|\s*[р₽])/i, '$1,$2')
    .replace(/(?<=\d)(=|[.,][-–—])$/, '');
}

const WITH_WORDS = /^([^\d\s.,+−–-]{1,4}(?:\.\s)?\s*)?([-+−–]?[\d\s.,'’]*\d(?:e[-+]?\d+)?)\s*(\D*)$/i;

/** A typed number's digits, and the unit that the words around them name. Undefined unless all of it is understood. */
export function splitAmount(
  typed: string,
  asMoney: boolean,
): { digits: string; words: string; own: Measure } | undefined {
  const usual = asMoney && typed.length <= 300 ? usualAmount(typed) : typed;
  const [, before = '', digits = '', after = ''] = (usual.length <= 120 && WITH_WORDS.exec(usual)) || [];
  const currency = before ? readCurrency(before) : undefined;
  const { measure: suffix, words = '' } = after ? (readTypedMeasure(after) ?? {}) : { measure: {} };
  const clash = currency !== undefined && suffix?.currency !== undefined && suffix.currency !== currency;
  if (!digits || !suffix || (before && !currency) || clash) return undefined;
  return { digits, words: before + words, own: { ...suffix, ...(currency && { currency }) } };
}
