import iso4217 from 'currency-codes/data.js';
import type { Lang } from '../wording/text.ts';

export const HOME_CURRENCY = 'RUB';

// Metals, units of account and test codes have no minor unit to round to.
const NOT_MONEY = /^X(AG|AU|B[A-D]|DR|PD|PT|SU|TS|UA|XX)$/;

const MINOR_DIGITS = new Map(
  iso4217.filter(({ code }) => !NOT_MONEY.test(code)).map(({ code, digits }) => [code, digits]),
);

export const CURRENCIES: readonly string[] = [...MINOR_DIGITS.keys()];

/** By ISO 4217; undefined for anything that is not a currency code. */
export function minorDigits(currency: string): number | undefined {
  return MINOR_DIGITS.get(currency);
}

/** Only the rouble gets its sign: $ and ¥ each stand for several currencies. */
export function currencySign(currency: string, lang: Lang): string {
  return currency === HOME_CURRENCY && lang === 'ru' ? '₽' : currency;
}
