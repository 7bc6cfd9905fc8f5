import { dateIn, monthNamed, showDate } from '../../../shared/formats/date.ts';
import type { Lang } from '../../../shared/wording/text.ts';

export function showDateValue(value: string, lang: Lang): string {
  const date = dateIn(value);
  return date ? showDate(date, lang) : value;
}

/** The number pad of a Russian keyboard has a comma where the point is. */
function withPoints(typed: string): string {
  return typed
    .trim()
    .toLowerCase()
    .replace(/^(\d\d)(\d\d)(\d\d|\d{4})?$/, (_, day, month, year = '') => `${day}.${month}.${year}`)
    .replace(/^(\d{1,2}) ?(\p{L}{3,})\.? ?/u, (whole, day, name: string) => {
      const month = monthNamed(name);
      return month ? `${day}.${month}.` : whole;
    })
    .replace(/(?<=\d)[, ](?=\d)/g, '.');
}

/** An ISO date for `31.01.2027`, `31012027` or `31 Jan 2027`; anything else stays as typed. */
export function readTypedDate(typed: string): string {
  return dateIn(typed) ?? dateIn(withPoints(typed)) ?? typed.trim();
}

/**
 * Also takes `31.01.27`, and `31.01` as the first such day from `yearFrom` on. Only for finished typing: `31.01.20` may
 * be on its way.
 */
export function completeTypedDate(typed: string, yearFrom: string): string {
  const [, dayAndMonth, shortYear] = /^(\d{1,2}\.\d{1,2})(?:\.(\d\d)?)?$/.exec(withPoints(typed)) ?? [];
  if (!dayAndMonth) return readTypedDate(typed);
  const inYear = (year: number): string | undefined => dateIn(`${dayAndMonth}.${year}`);
  const first = Number(yearFrom.slice(0, 4));
  const date = shortYear
    ? inYear(2000 + Number(shortYear))
    : [first, first + 1].map(inYear).find((each) => each && each >= yearFrom);
  return date ?? readTypedDate(typed);
}
