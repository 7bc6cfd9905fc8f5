import type { Lang } from '../wording/text.ts';
import { showDate } from './date.ts';

/** `№ 12 от 01.02.2027`, or `от 01.02.2027` for a document with no number. */
export function showReference(number: string | undefined, date: string, lang: Lang): string {
  const numbered = number === undefined ? '' : `${lang === 'ru' ? '№' : 'No.'}\u00a0${number} `;
  return `${numbered}${lang === 'ru' ? 'от' : 'of'} ${showDate(date, lang)}`;
}
