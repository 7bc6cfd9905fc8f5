import type { Text } from '../../../../shared/wording/text.ts';

export const words = {
  preview: { ru: 'Проверьте лист перед подписью', en: 'Check the sheet before signing' },
  issued: (number: string): Text => ({ ru: `Расчёт № ${number} выпущен`, en: `Quote no. ${number} is issued` }),
  archived: { ru: 'Лист подписан и сохранён в архиве.', en: 'The sheet is signed and stored in the archive.' },
  othersKept: { ru: 'Черновик со всеми вариантами остаётся.', en: 'The draft stays, with all its options.' },
  alreadyIssued: (number: string): Text => ({
    ru: `Этот вариант уже выпущен под № ${number}. Новая подпись создаст ещё один расчёт.`,
    en: `This option has been issued as no. ${number}. Signing again makes another quote.`,
  }),
  needsApproval: { ru: 'Нужно согласование', en: 'Needs approval' },
  sheetLanguage: { ru: 'Язык листа', en: 'Language of the sheet' },
  back: { ru: 'Назад к форме', en: 'Back to the form' },
  toField: { ru: 'Перейти к полю', en: 'Go to the field' },
  sign: { ru: 'Подписать и выпустить', en: 'Sign and issue' },
  openQuote: { ru: 'Открыть в архиве', en: 'Open in the archive' },
  done: { ru: 'Готово', en: 'Done' },
};
