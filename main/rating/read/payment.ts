import { showDate } from '../../../shared/formats/date.ts';
import { showMoney } from '../../../shared/formats/show-number.ts';
import { dueDay, partsDueWithin, PAYMENT_LIMITS, splitPremium } from '../../../shared/rating/instalments.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { fault, type Frame } from '../frame.ts';
import { isEmpty, missing, readDecimal, readFields } from './scalars.ts';

export interface Payment {
  count: number;
  everyMonths: number;
}

function readWhole(frame: Frame, key: keyof Payment, value: unknown): number | undefined {
  const [path, most] = [`payment.${key}`, PAYMENT_LIMITS[key]];
  const allowed = (): Text => ({ ru: `целое число от 1 до ${most}`, en: `a whole number from 1 to ${most}` });
  if (isEmpty(value)) return missing(frame, path, allowed);
  const number = readDecimal(frame, path, value)?.top;
  if (!number) return undefined;
  if (number.isInteger() && number.gte(1) && number.lte(most)) return number.toNumber();
  return fault(frame, 'out-of-range', path, () => ({
    ru: `допускается ${allowed().ru}.`,
    en: `it must be ${allowed().en}.`,
  }));
}

function checkLastDay(frame: Frame, { count, everyMonths }: Payment, start: string, end: string): void {
  const last = dueDay(start, count - 1, everyMonths);
  if (last <= end) return;
  const fitting = partsDueWithin(start, end, everyMonths);
  fault(frame, 'instalment-after-end', 'payment.count', () => ({
    ru: `последний платёж пришёлся бы на ${showDate(last, 'ru')}, после окончания срока. При таком интервале платежей может быть не больше ${fitting}.`,
    en: `the last one would be due on ${showDate(last, 'en')}, after the term ends. At this interval there may be at most ${fitting}.`,
  }));
}

export function readPayment(
  frame: Frame,
  value: unknown,
  period?: { start: string; end: string },
): Payment | undefined {
  const given = readFields(frame, 'payment', value, ['count', 'everyMonths']);
  if (!given || (isEmpty(given.count) && isEmpty(given.everyMonths))) return undefined;
  const count = readWhole(frame, 'count', given.count);
  // One payment has no interval, and a spreadsheet may well say so with a 0.
  const needsNone = (count ?? 1) === 1 && (isEmpty(given.everyMonths) || String(given.everyMonths).trim() === '0');
  const everyMonths = needsNone ? 1 : readWhole(frame, 'everyMonths', given.everyMonths);
  if (!count || !everyMonths) return undefined;
  if (period) checkLastDay(frame, { count, everyMonths }, period.start, period.end);
  return { count, everyMonths };
}

export function checkParts(frame: Frame, { count }: Payment, premium: string, currency: string): void {
  if (/[1-9]/.test(splitPremium(premium, count).at(-1) ?? '')) return;
  fault(frame, 'instalment-of-zero', 'payment.count', () => ({
    ru: `при премии ${showMoney(premium, currency, 'ru')} платёж вышел бы нулевым. Уменьшите число платежей или уберите рассрочку.`,
    en: `with a premium of ${showMoney(premium, currency, 'en')}, a part would be 0. Give fewer instalments, or none.`,
  }));
}
