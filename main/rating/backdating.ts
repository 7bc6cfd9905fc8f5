import { showDate } from '../../shared/formats/date.ts';
import type { Frame } from './frame.ts';

/** A remark only: it changes neither the premium nor the status. */
export function noteBackdating(frame: Frame, start: string, issuedOn: string): void {
  if (start >= issuedOn) return;
  frame.findings.push({
    code: 'backdated',
    severity: 'info',
    path: 'start',
    say: () => ({
      ru: `Страхование задним числом: срок начинается ${showDate(start, 'ru')}, раньше дня выпуска расчёта (${showDate(issuedOn, 'ru')}).`,
      en: `Cover is backdated: it starts on ${showDate(start, 'en')}, before the day of issue (${showDate(issuedOn, 'en')}).`,
    }),
  });
}
