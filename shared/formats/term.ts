import { plural, type Lang, type Noun } from '../wording/text.ts';
import { addDays, daysInMonth, partsOf, type DateParts } from './date.ts';

export const DAYS: Noun = { ru: ['день', 'дня', 'дней'], en: ['day', 'days'] };
export const MONTHS: Noun = { ru: ['месяц', 'месяца', 'месяцев'], en: ['month', 'months'] };

/** A term whose first and last days are both covered. */
export interface Term {
  days: number;
  /** A started month counts in full. */
  months: number;
  wholeMonths: number;
  /** The days covered after the whole months, and the length of the policy month that they start. */
  extraDays: number;
  extraMonthDays: number;
}

const dayNumber = (year: number, month: number, day: number): number => Date.UTC(year, month - 1, day) / 86_400_000;

/** The day before the same day number some months later, or that month's last day where it has no such number. */
function lastDayOfMonths([year, month, day]: DateParts, months: number): number {
  const endYear = year + Math.floor((month - 1 + months) / 12);
  const endMonth = ((month - 1 + months) % 12) + 1;
  return dayNumber(endYear, endMonth, Math.min(day - 1, daysInMonth(endYear, endMonth)));
}

export function termEnd(start: string, months: number): string {
  return addDays('1970-01-01', lastDayOfMonths(partsOf(start), months));
}

/** `end` must not be before `start`. */
export function countTerm(start: string, end: string): Term {
  const from = partsOf(start);
  const to = partsOf(end);
  const lastDay = dayNumber(...to);
  let wholeMonths = (to[0] - from[0]) * 12 + to[1] - from[1] + 1;
  let wholeEnd = lastDayOfMonths(from, wholeMonths);
  let nextEnd = lastDayOfMonths(from, wholeMonths + 1);
  while (wholeEnd > lastDay) {
    nextEnd = wholeEnd;
    wholeEnd = lastDayOfMonths(from, --wholeMonths);
  }
  const extraDays = lastDay - wholeEnd;
  return {
    days: lastDay - dayNumber(...from) + 1,
    months: extraDays > 0 ? wholeMonths + 1 : wholeMonths,
    wholeMonths,
    extraDays,
    extraMonthDays: nextEnd - wholeEnd,
  };
}

/** The calendar length: `6 months 3 days`. */
export function showTerm({ wholeMonths, extraDays }: Term, lang: Lang): string {
  const counted = (count: number, noun: Noun): string[] => (count ? [`${count} ${plural(count, noun, lang)}`] : []);
  return [...counted(wholeMonths, MONTHS), ...counted(extraDays, DAYS)].join(' ');
}
