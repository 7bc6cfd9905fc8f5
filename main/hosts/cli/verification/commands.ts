import type { Command } from '../command.ts';

export const verificationCommands: Command[] = [
  {
    name: 'verify',
    operands: ['FILE', '[SHEET.pdf...]'],
    summary: {
      ru: 'Проверить подписи и цифры документа; предложение сверить с листами',
      en: 'Check a document’s signatures and figures; match an offer to its sheets',
    },
    run: async (invocation) => (await import('./sheets.ts')).verifyFile(invocation),
  },
  {
    name: 'approve',
    operands: ['SHEET.pdf'],
    options: {
      out: {
        value: 'SIGNED.pdf',
        help: { ru: 'Куда записать лист с ответом', en: 'Where to write the answered sheet' },
      },
      decline: { help: { ru: 'Отказать в согласовании; нужен комментарий', en: 'Decline instead; needs a comment' } },
      comment: { value: 'TEXT', help: { ru: 'Комментарий для андеррайтера', en: 'A comment for the underwriter' } },
    },
    summary: {
      ru: 'Согласовать расчёт второй подписью или отказать',
      en: 'Countersign a referred quote, or decline it',
    },
    run: async (invocation) => (await import('./sheets.ts')).approve(invocation),
  },
  {
    name: 'answer import',
    operands: ['SIGNED.pdf'],
    summary: { ru: 'Внести ответ согласующего в архив', en: 'Take an approver’s answer into the archive' },
    run: async (invocation) => (await import('./sheets.ts')).importFile(invocation),
  },
];
