import { addDays, showDate } from '../formats/date.ts';
import { ExactDecimal } from '../formats/exact-decimal.ts';
import { showCount } from '../formats/show-number.ts';
import { countTerm, termEnd } from '../formats/term.ts';
import type { Lang, Noun, Text } from '../wording/text.ts';
import type { Instalment } from './result.ts';

export const PAYMENT_LIMITS = { count: 60, everyMonths: 12 };

export const SCHEDULE_TITLE: Text = { ru: 'График платежей', en: 'Instalments' };

/** The filed tariffs are silent on instalments, so a sheet says how they were worked out. */
export const INSTALMENT_RULING: Text = {
  ru: 'Тариф не определяет рассрочку, и на премию она не влияет. Платежи равны и округлены вниз, остаток входит в первый. Первый вносится в день начала страхования, каждый следующий — в первый день оплачиваемого периода.',
  en: 'The tariff is silent on instalments, and they do not change the premium. The parts are equal and rounded down, and the first takes the remainder. It is due on the start date, and each later one on the first day of the period that it pays for.',
};

/** `part` counts from 0. */
export function dueDay(start: string, part: number, everyMonths: number): string {
  return part === 0 ? start : addDays(termEnd(start, part * everyMonths), 1);
}

/** How many parts, of the most that are allowed, fall due within a term at this interval. */
export function partsDueWithin(start: string, end: string, everyMonths: number): number {
  let count = 1;
  while (count < PAYMENT_LIMITS.count && dueDay(start, count, everyMonths) <= end) count++;
  return count;
}

/** Equal parts, rounded down to the premium's last decimal. The first takes the remainder. */
export function splitPremium(premium: string, count: number): string[] {
  const digits = premium.split('.')[1]?.length ?? 0;
  const part = new ExactDecimal(`${premium}e${digits}`).divToInt(count).times(`1e-${digits}`);
  const first = new ExactDecimal(premium).minus(part.times(count - 1));
  return Array.from({ length: count }, (_, at) => (at === 0 ? first : part).toFixed(digits));
}

export function instalments(premium: string, start: string, count: number, everyMonths: number): Instalment[] {
  return splitPremium(premium, count).map((amount, part) => ({ due: dueDay(start, part, everyMonths), amount }));
}

const PAYMENTS: Noun = { ru: ['платёж', 'платежа', 'платежей'], en: ['instalment', 'instalments'] };
const INTERVALS: Record<number, Text> = {
  1: { ru: 'ежемесячно', en: 'monthly' },
  3: { ru: 'ежеквартально', en: 'quarterly' },
  6: { ru: 'раз в полгода', en: 'half-yearly' },
  12: { ru: 'ежегодно', en: 'yearly' },
};

/** `4 instalments, quarterly`, or `One payment, by 1 Jan 2027`. */
export function showPayment(schedule: Instalment[], lang: Lang): string {
  const [first = '', second] = schedule.map(({ due }) => due);
  const due = showDate(first, lang);
  if (!second) return { ru: `Единовременно, не\u00a0позднее ${due}`, en: `One payment, by ${due}` }[lang];
  const { months } = countTerm(first, addDays(second, -1));
  const interval = INTERVALS[months] ?? { ru: `раз в ${months}\u00a0мес.`, en: `every ${months} months` };
  return `${showCount(schedule.length, PAYMENTS, lang)}, ${interval[lang]}`;
}
