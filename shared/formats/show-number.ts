import { Decimal } from 'decimal.js';
import { plural, type Lang, type Noun } from '../wording/text.ts';
import { currencySign, minorDigits } from './currency.ts';

export interface Figure {
  /** Exact, unless `fraction` is present: then rounded to 30 significant digits. */
  value: string;
  /** The exact value, such as `13/12`, where its decimal never ends. */
  fraction?: string;
}

// Not Intl: it takes floats, and its narrow space has no glyph in the sheet's font.
export const NO_BREAK_SPACE = '\u00a0';
const GROUP_MARK: Record<Lang, string> = { ru: NO_BREAK_SPACE, en: ',' };
const DECIMAL_MARK: Record<Lang, string> = { ru: ',', en: '.' };

/** Writes a plain decimal as the language does, keeping every digit. */
export function showNumber(plain: string | number, lang: Lang): string {
  const digits = String(plain);
  const point = digits.indexOf('.');
  const whole = point < 0 ? digits : digits.slice(0, point);
  const signed = whole.startsWith('-') ? `−${whole.slice(1)}` : whole;
  const grouped = whole.length > 3 ? signed.replace(/\B(?=(\d{3})+$)/g, GROUP_MARK[lang]) : signed;
  return point < 0 ? grouped : grouped + DECIMAL_MARK[lang] + digits.slice(point + 1);
}

/** An amount with its currency's minor digits and no sign of the currency. */
export function showAmount(plain: string, currency: string, lang: Lang): string {
  return showNumber(new Decimal(plain).toFixed(minorDigits(currency) ?? 2, Decimal.ROUND_HALF_UP), lang);
}

export function showMoney(plain: string, currency: string, lang: Lang): string {
  return `${showAmount(plain, currency, lang)}${NO_BREAK_SPACE}${currencySign(currency, lang)}`;
}

/** An amount with its plus or minus. */
export function showChange(change: string, currency: string, lang: Lang, show = showAmount): string {
  return `${change.startsWith('-') ? '' : '+'}${show(change, currency, lang)}`;
}

/** A figure in full: a fraction where its decimal never ends. */
export function showExact({ value, fraction }: Figure, lang: Lang): string {
  if (fraction === undefined) return showNumber(value, lang);
  return fraction
    .split('/')
    .map((part) => showNumber(part, lang))
    .join('/');
}

/** A figure cut to some decimals (or as many significant digits, if it is small), marked `≈` if that changed it. */
export function showShort({ value, fraction }: Figure, lang: Lang, decimals = 6): string {
  const exact = new Decimal(value);
  const short = exact.toDecimalPlaces(Math.max(decimals, decimals - exact.e - 3), Decimal.ROUND_HALF_UP);
  if (fraction === undefined && short.eq(exact)) return showNumber(value, lang);
  return `≈${NO_BREAK_SPACE}${showNumber(short.toFixed(), lang)}`;
}

/** Adds the percent sign to a number that is already written out. */
export function withPercent(shown: string, lang: Lang): string {
  return lang === 'ru' ? `${shown}${NO_BREAK_SPACE}%` : `${shown}%`;
}

/** `1 200 строк`, `1,200 rows`. */
export const showCount = (count: number, noun: Noun, lang: Lang): string =>
  `${showNumber(count, lang)} ${plural(count, noun, lang)}`;
