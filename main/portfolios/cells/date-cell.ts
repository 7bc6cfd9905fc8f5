import { monthNamed } from '../../../shared/formats/date.ts';
import { serialToDate } from '../../spreadsheets/stored-values.ts';

/** 1982 to 2173. A smaller number, such as a year by itself, is not taken for a date. */
const SERIAL = /^[3-9]\d{4}([.,]\d+)?$/;
const TIME = /[T\s]+([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d([.,]\d+)?)?(\s?[AP]M)?$/i;
const DAY_FIRST = /^(\d{1,2})[\s./-]*(\p{L}{3,9})[\s.,/-]*(\d{4}|\d\d)$/u;
const MONTH_FIRST = /^(\p{L}{3,9})\.?\s+(\d{1,2}),?\s+(\d{4})$/u;

export const isSerialDate = (typed: string): boolean => SERIAL.test(typed);

function byMonthName(day = '', name = '', year = ''): string | undefined {
  const month = monthNamed(name);
  return month === 0
    ? undefined
    : `${day.padStart(2, '0')}.${String(month).padStart(2, '0')}.${year.padStart(4, '20')}`;
}

/** Brings the forms in which spreadsheets write dates to one that the engine reads. */
export function readTypedDate(typed: string, from1904: boolean): string {
  if (typed.length > 40 || (typed.length === 10 && /^[\d-]+$|^\d\d\.\d\d\.\d+$/.test(typed))) return typed;
  if (isSerialDate(typed)) return serialToDate(typed.replace(',', '.'), from1904)?.date ?? typed;
  const words = typed.replace(TIME, '').replace(/\s*(г\.?|года)$/i, '');
  const dayFirst = DAY_FIRST.exec(words);
  const monthFirst = MONTH_FIRST.exec(words);
  if (dayFirst) return byMonthName(dayFirst[1], dayFirst[2], dayFirst[3]) ?? typed;
  if (monthFirst) return byMonthName(monthFirst[2], monthFirst[1], monthFirst[3]) ?? typed;
  return words.replace(
    /^(\d{1,2}\.\d{1,2}\.)(\d\d)$/,
    (_, dayAndMonth: string, year: string) => `${dayAndMonth}20${year}`,
  );
}
