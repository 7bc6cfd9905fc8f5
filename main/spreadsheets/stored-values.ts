import { Decimal } from 'decimal.js';
import { addDays } from '../../shared/formats/date.ts';
import type { DateCell } from './cell.ts';

/** Excel shows and keeps this many significant digits. */
export const EXCEL_DIGITS = 15;
const DAY_SECONDS = 86_400;
const LAST_SERIAL = 2_958_465;
const SHORT_PLAIN = /^-?(0|[1-9]\d*)(\.\d*[1-9])?$/;
const STORED = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?$/i;

/** The number that a cell's stored digits mean, without the noise of a binary float. Undefined if they are no number. */
export function storedNumber(digits: string): string | undefined {
  if (digits.length <= EXCEL_DIGITS && SHORT_PLAIN.test(digits)) return digits;
  if (digits.length > 80 || !STORED.test(digits)) return undefined;
  const stored = new Decimal(digits);
  const shown = stored.toSignificantDigits(EXCEL_DIGITS, Decimal.ROUND_HALF_UP);
  if (stored.e < 12) return shown.toFixed();

  // From a trillion up, fifteen digits no longer reach the minor unit, so only what a float printed is rounded.
  const float = Number(digits);
  if (!stored.eq(float.toPrecision(17))) return stored.toFixed();
  return (shown.toNumber() === float ? shown : stored.toDecimalPlaces(2, Decimal.ROUND_HALF_UP)).toFixed();
}

/** The date that a serial number stands for. Undefined before March 1900, where Excel's calendar is a day out. */
export function serialToDate(serial: string, from1904: boolean): DateCell | undefined {
  const seconds = Math.round(Number(serial) * DAY_SECONDS);
  const days = Math.floor(seconds / DAY_SECONDS);
  if (!(days >= (from1904 ? 0 : 61) && days <= LAST_SERIAL - (from1904 ? 1462 : 0))) return undefined;
  const date = addDays(from1904 ? '1904-01-01' : '1899-12-30', days);
  if (seconds % DAY_SECONDS === 0) return { kind: 'date', date };
  return { kind: 'date', date, time: new Date(seconds * 1000).toISOString().slice(11, 19) };
}

/** In the 1900 system. */
export function dateToSerial({ date, time = '00:00:00' }: DateCell): number {
  return (Date.parse(`${date}T${time}Z`) - Date.parse('1899-12-30')) / 1000 / DAY_SECONDS;
}
