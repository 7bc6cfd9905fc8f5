import { addDays, daysInMonth } from '../../../shared/formats/date.ts';
import type { Text } from '../../../shared/wording/text.ts';

export const PERIODS = {
  all: { ru: 'Всё время', en: 'All time' },
  thisMonth: { ru: 'Этот месяц', en: 'This month' },
  lastMonth: { ru: 'Прошлый месяц', en: 'Last month' },
  twelveMonths: { ru: '12 месяцев', en: '12 months' },
  thisYear: { ru: 'Этот год', en: 'This year' },
  lastYear: { ru: 'Прошлый год', en: 'Last year' },
  dates: { ru: 'Свои даты…', en: 'Other dates…' },
} satisfies Record<string, Text>;
export type Period = keyof typeof PERIODS;

function lastDayOf(month: string): string {
  return `${month}-${daysInMonth(Number(month.slice(0, 4)), Number(month.slice(5)))}`;
}

/** Takes and gives `2027-01`. */
export function monthAfter(month: string): string {
  return addDays(lastDayOf(month), 1).slice(0, 7);
}

/** Both ends are included. */
export function datesOf(period: Exclude<Period, 'dates'>, today: string): { from?: string; to?: string } {
  const year = Number(today.slice(0, 4));
  const month = today.slice(0, 7);
  const lastMonth = addDays(`${month}-01`, -1).slice(0, 7);
  const months = (first: string, last: string): { from: string; to: string } => ({
    from: `${first}-01`,
    to: lastDayOf(last),
  });
  return {
    all: {},
    thisMonth: months(month, month),
    lastMonth: months(lastMonth, lastMonth),
    twelveMonths: months(monthAfter(`${year - 1}${month.slice(4)}`), month),
    thisYear: months(`${year}-01`, `${year}-12`),
    lastYear: months(`${year - 1}-01`, `${year - 1}-12`),
  }[period];
}
