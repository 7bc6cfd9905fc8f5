import iso4217 from 'currency-codes/data.js';
import type { Lang } from '../wording/text.ts';

export const HOME_CURRENCY = 'RUB';

// The package holds ISO 4217 as of June 2024. The tables here bring it up to amendment 180, of January 2026.
const ADDED = { XCG: 2 };

/** Each withdrawn code with its successor. */
const WITHDRAWN = new Map(
  Object.entries({ ANG: 'XCG', BGN: 'EUR', BYR: 'BYN', CUC: 'CUP', HRK: 'EUR', RUR: 'RUB', SLL: 'SLE', ZWL: 'ZWG' }),
);

/** Funds, metals, units of account and test codes. */
const NOT_MONEY = /^(BOV|CH[EW]|CLF|COU|MXV|USN|UY[IW]|X(A[DGU]|B[A-D]|DR|PD|PT|SU|TS|UA|XX))$/;

/** Quotes were issued in these, so their minor digits stay whatever the package later drops. */
const ONCE_PRICED = { ANG: 2, BGN: 2, CUC: 2, BOV: 2, CHE: 2, CHW: 2, CLF: 4, COU: 2, MXV: 2, USN: 2, UYI: 0, UYW: 4 };

const IN_USE = new Map([
  ...iso4217.flatMap(({ code, digits }) => (isNotMoney(code) || WITHDRAWN.has(code) ? [] : [[code, digits] as const])),
  ...Object.entries(ADDED),
]);
const MINOR_DIGITS = new Map([...IN_USE, ...Object.entries(ONCE_PRICED)]);

/** Those in which a new quote may be made. */
export const CURRENCIES: readonly string[] = [...IN_USE.keys()].sort();

export function isInUse(currency: string): boolean {
  return IN_USE.has(currency);
}

export function isNotMoney(code: string): boolean {
  return NOT_MONEY.test(code);
}

/** Undefined unless the currency is withdrawn. */
export function successorOf(currency: string): string | undefined {
  return WITHDRAWN.get(currency);
}

/** By ISO 4217; undefined for a code in which no quote, new or old, can be. */
export function minorDigits(currency: string): number | undefined {
  return MINOR_DIGITS.get(currency);
}

/** Only the rouble gets its sign: $ and ¥ each stand for several currencies. */
export function currencySign(currency: string, lang: Lang): string {
  return currency === HOME_CURRENCY && lang === 'ru' ? '₽' : currency;
}
