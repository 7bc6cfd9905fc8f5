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
  notPriced: {
    ru: 'Не рассчитан: в форме есть ошибки или пропуски',
    en: 'Not priced: its form is wrong or unfinished',
  },
  sheetSigned: (number: string): Text => ({ ru: `выпущен под № ${number}`, en: `issued as no. ${number}` }),
  signsSheetToo: {
    ru: 'Заодно будет подписан лист расчёта: он останется в архиве.',
    en: 'The quote’s sheet is signed with it, and stays in the archive.',
  },
  signsSheetsToo: {
    ru: 'Заодно будет подписан лист расчёта по каждому варианту: листы останутся в архиве.',
    en: 'Each option’s sheet is signed with it, and stays in the archive.',
  },
  signForApproval: { ru: 'Выпустить лист на согласование…', en: 'Issue the sheet for approval…' },
  done: { ru: 'Готово', en: 'Done' },
};
