import { addDays, localTimestamp, showDate, today } from '../../shared/formats/date.ts';
import type { Lang } from '../../shared/wording/text.ts';

const TODAY = { ru: 'сегодня', en: 'today' };
const YESTERDAY = { ru: 'вчера', en: 'yesterday' };

/** A timestamp by this PC's clock: `today, 09:30`, `31 Jan 2027, 09:30`. */
export function showMoment(timestamp: string, lang: Lang): string {
  const local = localTimestamp(new Date(timestamp));
  const date = local.slice(0, 10);
  const near = date === today() ? TODAY : date === addDays(today(), -1) ? YESTERDAY : undefined;
  return `${near?.[lang] ?? showDate(date, lang)}, ${local.slice(11, 16)}`;
}

/** Takes `2027-01`. */
export function showMonth(month: string, lang: Lang, style: 'long' | 'short' = 'long'): string {
  const name = new Date(`${month}-15`).toLocaleString(lang, { month: style }).replace('.', '');
  return style === 'short' ? name : `${name.charAt(0).toUpperCase()}${name.slice(1)} ${month.slice(0, 4)}`;
}
