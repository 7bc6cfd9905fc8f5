import type { Lang } from '../wording/text.ts';

// Calendar dates are ISO strings (`2027-01-31`) with no time and no zone.

export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2199;
const DAY_MS = 86_400_000;

export type DateReading =
  { ok: true; value: string } | { ok: false; cause: 'not-a-date' | 'no-such-day' | 'out-of-range' | 'ambiguous' };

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

/** Reads `2027-01-31`, `31.01.2027` or `31 января 2027`. With slashes, day and month must leave no doubt about their order. */
export function readDate(typed: string): DateReading {
  if (ISO_DATE.test(typed)) return dateOf(...partsOf(typed), typed);
  const words = typed.length > 40 ? '' : typed.trim().replace(/(\s*г\.?|[T ]0?0:00(:00(\.0+)?)?Z?)$/, '');
  const yearFirst = /^(\d{4})([-./])(\d{1,2})\2(\d{1,2})$/.exec(words);
  if (yearFirst) return dateOf(Number(yearFirst[1]), Number(yearFirst[3]), Number(yearFirst[4]));

  const [, day, name = '', namedYear] = /^«?(\d{1,2})»?[ -](\p{L}{3,9})\.?[ -](\d{4})$/u.exec(words) ?? [];
  const month = monthNamed(name);
  if (month > 0) return dateOf(Number(namedYear), month, Number(day));

  const yearLast = /^(\d{1,2})([-./])(\d{1,2})\2(\d{4})$/.exec(words);
  if (!yearLast) return { ok: false, cause: 'not-a-date' };
  const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), Number(yearLast[4])];
  if (yearLast[2] === '.' || first > 12 || first === second) return dateOf(year, second, first);
  return second > 12 ? dateOf(year, first, second) : { ok: false, cause: 'ambiguous' };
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
