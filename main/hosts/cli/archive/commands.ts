import type { Command } from '../command.ts';

const quotes = (): Promise<typeof import('./quotes.ts')> => import('./quotes.ts');

export const archiveCommands: Command[] = [
  {
    name: 'list',
    operands: ['[TEXT]'],
    summary: {
      ru: 'Найти расчёты в архиве по названию, ИНН или номеру; сначала новые',
      en: 'Search the archive by name, INN or number; newest first',
    },
    options: {
      product: { value: 'ID', help: { ru: 'Только этот продукт', en: 'Only this product' } },
      status: {
        value: 'STATUS',
        help: { ru: 'rated, referred, approved или rejected', en: 'rated, referred, approved or rejected' },
      },
      outcome: {
        value: 'OUTCOME',
        help: { ru: 'open, accepted, declined или expired', en: 'open, accepted, declined or expired' },
      },
      underwriter: { value: 'NAME', help: { ru: 'Только этот андеррайтер', en: 'Only this underwriter' } },
      from: { value: 'DATE', help: { ru: 'Выпущенные не раньше этого дня', en: 'Issued on this day or later' } },
      to: { value: 'DATE', help: { ru: 'Выпущенные не позже этого дня', en: 'Issued on this day or earlier' } },
      limit: { value: 'N', help: { ru: 'Не больше N расчётов', en: 'At most N quotes' } },
    },
    run: async (invocation) => (await quotes()).list(invocation),
  },
  {
    name: 'show',
    operands: ['NUMBER'],
    summary: { ru: 'Показать расчёт из архива', en: 'Print one archived quote' },
    options: {
      out: {
        value: 'SHEET.pdf',
        help: { ru: 'Записать лист точно таким, каким он подписан', en: 'Write the very bytes that were signed' },
      },
      answered: {
        help: {
          ru: 'С --out: лист с подписью доверенного согласующего',
          en: 'With --out: the sheet with a trusted approver’s signature',
        },
      },
    },
    run: async (invocation) => (await quotes()).show(invocation),
  },
];
