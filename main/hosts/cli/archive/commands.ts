import type { Command } from '../command.ts';
import { FILTER_OPTIONS } from './options.ts';

const quotes = (): Promise<typeof import('./quotes.ts')> => import('./quotes.ts');

export const archiveCommands: Command[] = [
  {
    name: 'list',
    operands: ['[TEXT]'],
    summary: {
      ru: 'Найти расчёты в архиве по названию, ИНН, номеру, объекту или брокеру; сначала новые',
      en: 'Search the archive by name, INN, number, object or broker; newest first',
    },
    options: {
      ...FILTER_OPTIONS,
      status: {
        value: 'STATUS',
        help: {
          ru: 'rated, referred, approved, rejected или replaced',
          en: 'rated, referred, approved, rejected or replaced',
        },
      },
      outcome: {
        value: 'OUTCOME',
        help: { ru: 'open, accepted, declined или expired', en: 'open, accepted, declined or expired' },
      },
      limit: { value: 'N', help: { ru: 'Не больше N расчётов', en: 'At most N quotes' } },
    },
    run: async (invocation) => (await import('./list.ts')).list(invocation),
  },
  {
    name: 'show',
    operands: ['NUMBER'],
    summary: { ru: 'Показать расчёт или предложение из архива', en: 'Print one archived quote or offer' },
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
  {
    name: 'outcome',
    operands: ['NUMBER', 'accepted|declined|open'],
    summary: { ru: 'Отметить ответ клиента', en: 'Note the client’s answer' },
    options: {
      option: {
        value: 'N',
        help: { ru: 'У предложения: какой вариант выбрал клиент', en: 'Of an offer: the option that the client took' },
      },
      policy: { value: 'TEXT', help: { ru: 'Номер полиса', en: 'The policy’s number' } },
      reason: { value: 'TEXT', help: { ru: 'Причина, которую назвал клиент', en: 'The client’s reason' } },
    },
    run: async (invocation) => (await quotes()).outcome(invocation),
  },
];
