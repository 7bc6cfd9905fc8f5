import { dateIn, dayNamed, monthNamed, showDate } from '../../../shared/formats/date.ts';
import { inEachLayout, withMarksMeant } from '../../../shared/formats/wrong-layout.ts';
import type { Lang } from '../../../shared/wording/text.ts';

export function showDateValue(value: string, lang: Lang): string {
  const date = dateIn(value);
  return date ? showDate(date, lang) : value;
}

/** `31012027` and `310127` as the engine reads them. In a file, such digits may as well start with the year. */
const withPoints = (typed: string): string => typed.trim().replace(/^(\d\d)(\d\d)(\d\d|\d{4})$/, '$1.$2.$3');

function finishedDate(typed: string, today?: string): string | undefined {
  return dateIn(withPoints(typed)) ?? (today === undefined ? undefined : dayNamed(typed, today));
}

/** An ISO date for whatever names one, so that a draft never holds `сегодня`; anything else stays as typed. */
export function readTypedDate(typed: string, today?: string): string {
  const date = finishedDate(typed, today);
  // `31.01.20` is on its way to 2027. The dots keep the engine from pricing it as 2020 meanwhile.
  const isUnfinished = date && /^20(19|20)/.test(date) && !withPoints(typed).includes(date.slice(0, 4));
  return isUnfinished ? `${typed.trim()}…` : (date ?? typed.trim());
}

function dayAndMonthIn(typed: string): string | undefined {
  const words = withMarksMeant(typed.trim()).replace(/^(\d\d)(\d\d)$/, '$1.$2');
  const [, day, number, name] = /^(\d{1,2})(?:[., ](\d{1,2})| ?(\p{L}{3,}))\.?$/u.exec(words) ?? [];
  const month = name ? monthNamed(name) : Number(number);
  return month ? `${day}.${month}` : undefined;
}

/** For finished typing. Also takes `31.01` as the first such day from `yearFrom` on. */
export function completeTypedDate(typed: string, yearFrom: string, today?: string): string {
  const dayAndMonth = inEachLayout(typed).map(dayAndMonthIn).find(Boolean);
  if (!dayAndMonth) return finishedDate(typed, today) ?? typed.trim();
  const first = Number(yearFrom.slice(0, 4));
  const dates = [first, first + 1].map((year) => dateIn(`${dayAndMonth}.${year}`));
  return dates.find((date) => date && date >= yearFrom) ?? typed.trim();
}
