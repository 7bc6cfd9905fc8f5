import type { Lang } from '../wording/text.ts';
import { inEachLayout, withMarksMeant } from './wrong-layout.ts';

// Calendar dates are ISO strings (`2027-01-31`) with no time and no zone.

export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2199;
const DAY_MS = 86_400_000;

export type DateReading =
  | { ok: true; value: string }
  | { ok: false; cause: 'not-a-date' | 'no-such-day' | 'out-of-range' | 'ambiguous' | 'short-year' };

const pad = (part: number): string => String(part).padStart(2, '0');

const MONTH_NAMES = 'jan|янв feb|фев mar|мар apr|апр may|ма[йя] jun|июн jul|июл aug|авг sep|сен oct|окт nov|ноя dec|дек'
  .split(' ')
  .map((names) => new RegExp(`^(${names})`, 'i'));
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** From 1, by the name's first three letters in either language; 0 for any other word. */
export function monthNamed(name: string): number {
  return MONTH_NAMES.findIndex((names) => names.test(name)) + 1;
}

export type DateParts = [year: number, month: number, day: number];

export function partsOf(iso: string): DateParts {
  const pair = (at: number): number => (iso.charCodeAt(at) - 48) * 10 + iso.charCodeAt(at + 1) - 48;
  return [pair(0) * 100 + pair(2), pair(5), pair(8)];
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

function dateOf(year: number, month: number, day: number, iso?: string): DateReading {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return { ok: false, cause: 'no-such-day' };
  if (year < FIRST_YEAR || year > LAST_YEAR) return { ok: false, cause: 'out-of-range' };
  return { ok: true, value: iso ?? `${year}-${pad(month)}-${pad(day)}` };
}

const MAX_DATE_LENGTH = 40;
/** From here on, two digits may be a birth year or a far one. Excel, too, stops at 2049. */
const FIRST_DOUBTFUL_YEAR = 50;
const AFTER_DATE = /(\s*(г\.?|года?)|[T ]0?0:00(:00(\.0+)?)?Z?)$/i;
const YEAR_FIRST = /^(\d{4})([-./])(\d{1,2})\2(\d{1,2})$/;
/** The number pad of a Russian keyboard has a comma where the point is. */
const YEAR_LAST = /^(\d{1,2})([-./, ])(\d{1,2})\2(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^[«"]?(\d{1,2})[»"]?[\s./-]*(\p{L}{3,9})[\s.,/-]*(\d{4}|\d\d)$/u;
const NAME_AND_DAY = /^(\p{L}{3,9})\.?\s+(\d{1,2}),?\s+(\d{4})$/u;

function inYear(year: string, month: number, day: number): DateReading {
  if (year.length === 4) return dateOf(Number(year), month, day);
  return Number(year) < FIRST_DOUBTFUL_YEAR
    ? dateOf(2000 + Number(year), month, day)
    : { ok: false, cause: 'short-year' };
}

function byMonthName(day = '', name = '', year = ''): DateReading | undefined {
  const month = monthNamed(name);
  return month > 0 ? inYear(year, month, Number(day)) : undefined;
}

function readWritten(written: string): DateReading | undefined {
  const words = withMarksMeant(written).replace(AFTER_DATE, '');
  const yearFirst = YEAR_FIRST.exec(words);
  if (yearFirst) return dateOf(Number(yearFirst[1]), Number(yearFirst[3]), Number(yearFirst[4]));
  const dayFirst = DAY_AND_NAME.exec(words);
  if (dayFirst) return byMonthName(dayFirst[1], dayFirst[2], dayFirst[3]);
  const nameFirst = NAME_AND_DAY.exec(words);
  if (nameFirst) return byMonthName(nameFirst[2], nameFirst[1], nameFirst[3]);

  const yearLast = YEAR_LAST.exec(words);
  if (!yearLast) return undefined;
  const [first, mark, second, year = ''] = [Number(yearLast[1]), yearLast[2], Number(yearLast[3]), yearLast[4]];
  // `27-12-31` may start with its year.
  if (mark === '-' && year.length === 2) return { ok: false, cause: 'short-year' };
  if ((mark !== '/' && mark !== '-') || first > 12 || first === second) return inYear(year, second, first);
  return second > 12 ? inYear(year, first, second) : { ok: false, cause: 'ambiguous' };
}

/**
 * Reads `2027-01-31`, `31.01.27` or `31 января 2027 года`, in either keyboard layout. With slashes, day and month must
 * leave no doubt about their order. A word such as `сегодня` is no date until `dayNamed` has settled it.
 */
export function readDate(typed: string): DateReading {
  if (ISO_DATE.test(typed)) return dateOf(...partsOf(typed), typed);
  const written = typed.length > MAX_DATE_LENGTH ? '' : typed.trim();
  const reading = readWritten(written) ?? inEachLayout(written).map(readWritten).find(Boolean);
  return reading ?? { ok: false, cause: 'not-a-date' };
}

const DAYS_AHEAD = new Map(
  Object.entries({
    позавчера: -2,
    вчера: -1,
    сегодня: 0,
    завтра: 1,
    послезавтра: 2,
    yesterday: -1,
    today: 0,
    tomorrow: 1,
  }),
);

/** The date that `сегодня` or `tomorrow` names on a given day. */
export function dayNamed(typed: string, on: string): string | undefined {
  if (typed.length > MAX_DATE_LENGTH || /\d/.test(typed)) return undefined;
  const ahead = inEachLayout(typed.trim().toLowerCase())
    .map((word) => DAYS_AHEAD.get(word))
    .find((days) => days !== undefined);
  return ahead === undefined ? undefined : addDays(on, ahead);
}

/** The ISO date that a text names, if it names one. */
export function dateIn(typed: string): string | undefined {
  const reading = readDate(typed);
  return reading.ok ? reading.value : undefined;
}

/** Takes a date, or a timestamp that starts with one. */
export function showDate(iso: string, lang: Lang): string {
  const [year, month, day] = iso.slice(0, 10).split('-');
  if (lang === 'ru') return `${day}.${month}.${year}`;
  return `${Number(day)} ${'JanFebMarAprMayJunJulAugSepOctNovDec'.slice(Number(month) * 3 - 3, Number(month) * 3)} ${year}`;
}

export function addDays(iso: string, days: number): string {
  return new Date(Date.parse(iso) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The moment as this PC's clock shows it, with the offset: `2027-01-31T09:30:00+03:00`. */
export function localTimestamp(moment: Date = new Date()): string {
  const offset = -moment.getTimezoneOffset();
  const wallClock = new Date(moment.getTime() + offset * 60_000).toISOString().slice(0, 19);
  const minutes = Math.abs(offset);
  return `${wallClock}${offset < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

export function today(): string {
  return localTimestamp().slice(0, 10);
}
