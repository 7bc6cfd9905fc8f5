import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';

export const words = {
  title: COMMON_LABELS.newQuote,
  products: { ru: 'Продукты', en: 'Products' },
  example: { ru: 'Открыть пример', en: 'Open an example' },
  exampleOf: (product: string): Text => ({ ru: `Открыть пример: ${product}`, en: `Open an example: ${product}` }),
  edition: (edition: string): Text => ({ ru: `Редакция ${edition}`, en: `Edition ${edition}` }),
  fromDate: (date: string): Text => ({ ru: `Действует с ${date}`, en: `In force from ${date}` }),
  drafts: { ru: 'Черновики', en: 'Drafts' },
  allDrafts: (count: number): Text => ({ ru: `Все черновики (${count})`, en: `All drafts (${count})` }),
  notSetUp: {
    ru: 'Считать можно уже сейчас, но чтобы выпустить лист расчёта, нужны название страховщика и ключ подписи.',
    en: 'You can price quotes already, but issuing a sheet needs the insurer’s name and a signing key.',
  },
  toKey: { ru: 'Перейти к ключу', en: 'Go to the key' },
  finishSetUp: { ru: 'Завершить настройку', en: 'Finish set-up' },
};
