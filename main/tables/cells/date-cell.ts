import { dateIn, dayNamed, showDate, today } from '../../../shared/formats/date.ts';
import type { DateCell } from '../../spreadsheets/cell.ts';
import { serialToDate } from '../../spreadsheets/stored-values.ts';
import type { Field } from '../columns/field.ts';
import { NOTHING, type Reading } from './reading.ts';

/** 1982 to 2173. A smaller number, such as a year by itself, is not taken for a date. */
const SERIAL = /^[3-9]\d{4}([.,]\d+)?$/;
const TIME =
  /(?:T|,?\s+(?:[св]\s+|до\s+)?)([01]?\d|2[0-4]):([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)?(?:\s?([AP])M)?\s*(Z|UTC|GMT|MSK|МСК|(?:UTC|GMT)?[-+]\d\d?(?::?\d\d)?)?$/i;
/** How 1С, databases and Excel write a date that was never filled in. */
const NO_DATE =
  /^(0?1[./]0?1[./]0001|0001-01-01|00[./]00[./](00)?00|0000-00-00|00[./]01[./]1900|30[./]12[./]1899|1899-12-30|\.\s*\.)([T\s]+(0?0|12):00(:00)?(\.0+)?(Z| AM)?|[\s:]*)$/;

export const isSerialDate = (typed: string): boolean => SERIAL.test(typed);

/** Brings the forms in which spreadsheets write dates to one that the engine reads. */
export function readTypedDate(typed: string, from1904: boolean): string {
  if (typed.length > 40 || (typed.length === 10 && /^[\d-]+$|^\d\d\.\d\d\.\d+$/.test(typed))) return typed;
  if (isSerialDate(typed)) return serialToDate(typed.replace(',', '.'), from1904)?.date ?? typed;
  const words = typed.replace(TIME, '');
  return dateIn(words) ?? words;
}

/** Cover runs in whole days. A time that may belong to the next day is asked about, and any other is reported. */
function atTime(date: string, time: string, { key }: Field, isLocal = false): Reading {
  const isStart = key === 'start';
  if (/^00:0[01]:00$/.test(time) || (!isStart && /^(23:59:(00|59)|24:00:00)$/.test(time))) return { value: date };
  const shown = time.replace(/:00$/, '');
  // Midnight anywhere from Kaliningrad to Magadan, stored in UTC.
  const mayBeMidnight = !isLocal && time >= '13' && /[03]0:00$/.test(time);
  if (mayBeMidnight || time >= '23:55') {
    const text = {
      ru: `указано время ${shown}, и неясно, этот день имеется в виду или следующий: так выглядит полночь в другом часовом поясе. Оставьте одну дату, без времени.`,
      en: `the time of day ${shown} leaves it unclear whether this day or the next is meant: midnight looks so in another time zone. Give the date alone, with no time.`,
    };
    return { value: `${date} ${shown}`, fault: { code: 'time-of-day', text } };
  }
  const text = {
    ru: `время ${shown} не учтено: срок считается целыми днями.`,
    en: `the time of day ${shown} was left out: a term runs in whole days.`,
  };
  return { value: date, note: { code: 'time-of-day', text } };
}

export function readDateCell({ date, time }: DateCell, field: Field): Reading {
  if (date < '1900') return NOTHING;
  return time ? atTime(date, time, field) : { value: date };
}

/** The row keeps the date and not the word, which would mean another day tomorrow. */
function readDayWord(typed: string): Reading | undefined {
  const value = /^\d/.test(typed) ? undefined : dayNamed(typed, today());
  if (!value) return undefined;
  const text = {
    ru: `«${typed}» прочитано как ${showDate(value, 'ru')}.`,
    en: `“${typed}” was read as ${showDate(value, 'en')}.`,
  };
  return { value, note: { code: 'day-in-words', text } };
}

export function readTypedDay(typed: string, field: Field, from1904: boolean): Reading {
  if (typed.length > 60) return { value: typed };
  if (NO_DATE.test(typed) || (typed === '0' && !field.required)) return NOTHING;
  const serial = isSerialDate(typed) && serialToDate(typed.replace(',', '.'), from1904);
  if (serial) return readDateCell(serial, field);
  const value = readTypedDate(typed, from1904);
  const [, hours, minutes, seconds = '00', half, zone = 'Z'] = (typed.length > 10 && TIME.exec(typed)) || [];
  if (hours === undefined) return readDayWord(typed) ?? { value };
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : Number(hours);
  return atTime(value, `${String(hour).padStart(2, '0')}:${minutes}:${seconds}`, field, /[1-9]|msk|мск/i.test(zone));
}
