import type { Command } from '../command.ts';
import { SCHEDULE_OPTIONS } from '../schedules/options.ts';

export const issuingCommands: Command[] = [
  {
    name: 'issue',
    operands: ['FILE'],
    options: {
      out: { value: 'SHEET.pdf', help: { ru: 'Куда записать лист расчёта', en: 'Where to write the sheet' } },
      revises: {
        value: 'NUMBER',
        help: { ru: 'Номер расчёта, который заменяет этот', en: 'The quote that this one replaces' },
      },
      renews: {
        value: 'NUMBER',
        help: { ru: 'Номер расчёта, который продлевает этот', en: 'The quote that this one renews' },
      },
      'option-of': {
        value: 'NUMBER',
        help: { ru: 'Номер другого варианта той же сделки', en: 'Another option of the same deal' },
      },
      ...SCHEDULE_OPTIONS,
    },
    summary: {
      ru: 'Рассчитать, подписать и сохранить в архиве',
      en: 'Price a request, sign its sheet and archive the quote',
    },
    run: async (invocation) => (await import('./issue.ts')).issue(invocation),
  },
];
