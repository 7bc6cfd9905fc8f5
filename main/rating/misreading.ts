import type { Frame } from './frame.ts';
import type { Tariff } from './tariff.ts';

/** A remark only: an edition that is installed must price as it always did, but not in silence. */
export function noteMisreading(frame: Frame, { misreadings }: Tariff): void {
  if (misreadings.length === 0) return;
  frame.findings.push({
    code: 'tariff-misread',
    severity: 'info',
    path: 'product',
    say: () => ({
      ru: 'В этой редакции тарифа есть неоднозначная запись, которая может исказить премию. Сообщите актуарию: её место покажет проверка тарифа.',
      en: 'This tariff edition has an ambiguous entry that may distort the premium. Tell the actuary: checking the tariff will show where it is.',
    }),
  });
}
