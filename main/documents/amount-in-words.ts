import { toCardinal as inEnglish } from 'n2words/en-GB';
import { toCardinal as inRussian } from 'n2words/ru-RU';
import { plural, type Lang, type Noun } from '../../shared/wording/text.ts';
import { currencyNoun } from './currency-names.ts';

/** Neither language has common names for anything larger. */
const MAX_DIGITS = 33;

const KOPECKS: Noun = { ru: ['копейка', 'копейки', 'копеек'], en: ['kopeck', 'kopecks'] };
const CENTS: Noun = { ru: ['цент', 'цента', 'центов'], en: ['cent', 'cents'] };

/** Any other currency's minor units are written as on a cheque: `and 45/100`. */
const MINOR_UNITS: Record<string, Noun> = {
  RUB: KOPECKS,
  BYN: KOPECKS,
  USD: CENTS,
  EUR: CENTS,
  GBP: { ru: ['пенс', 'пенса', 'пенсов'], en: ['penny', 'pence'] },
  CNY: { ru: ['фэнь', 'фэня', 'фэней'], en: ['fen', 'fen'] },
  KZT: { ru: ['тиын', 'тиына', 'тиынов'], en: ['tiyn', 'tiyn'] },
};

/** The first word of a name shows its gender: индийская рупия, патака Макао, доллар США. */
function countInRussian(whole: string, [name]: Noun['ru']): string {
  const [first = ''] = name.split(' ');
  return inRussian(BigInt(whole), { gender: /[ая]$/.test(first) ? 'feminine' : 'masculine' });
}

/** `Сто рублей 05 копеек`. Takes an amount with its currency's minor digits. Undefined where it has no words. */
export function amountInWords(amount: string, currency: string, lang: Lang): string | undefined {
  const [whole = '0', minor] = amount.split('.');
  if (whole.length > MAX_DIGITS) return undefined;
  const noun = currencyNoun(currency);
  const count = lang === 'ru' ? countInRussian(whole, noun.ru) : inEnglish(BigInt(whole));
  const words = `${count.charAt(0).toUpperCase()}${count.slice(1)} ${plural(whole, noun, lang)}`;
  if (minor === undefined) return words;

  const minorNoun = MINOR_UNITS[currency];
  if (!minorNoun) return `${words} ${lang === 'ru' ? 'и' : 'and'} ${minor}/1${'0'.repeat(minor.length)}`;
  return `${words}${lang === 'ru' ? '' : ' and'} ${minor}\u00a0${plural(Number(minor), minorNoun, lang)}`;
}
