import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';

export const words = {
  ...COMMON_LABELS,
  offer: { ru: 'Предложение…', en: 'Offer…' },
  offerHint: {
    ru: 'Подписать предложение для клиента (Ctrl+Shift+Enter)',
    en: 'Sign an offer for the client (Ctrl+Shift+Enter)',
  },
  title: { ru: 'Предложение для клиента', en: 'An offer for the client' },
  options: { ru: 'Что предложить', en: 'What to offer' },
  offeredAs: (name: string): Text => ({ ru: `для клиента — «${name}»`, en: `the client’s “${name}”` }),
  chooseOne: { ru: 'Отметьте хотя бы один вариант.', en: 'Tick at least one option.' },
  atMost: (count: number): Text => ({
    ru: `В предложении может быть до ${count} вариантов.`,
    en: `An offer has up to ${count} options.`,
  }),
  contact: { ru: 'Ваш телефон и эл. почта', en: 'Your phone and e-mail' },
  contactHelp: { ru: 'Печатаются в предложениях для клиентов.', en: 'They are printed on offers for clients.' },
  contactKept: {
    ru: 'Печатаются в предложении и сохранятся в настройках.',
    en: 'Printed on the offer, and kept in the settings.',
  },
  language: { ru: 'Язык предложения', en: 'Language of the offer' },
  indicationInstead: {
    ru: 'Оценку, показанную здесь, можно напечатать или сохранить.',
    en: 'You can print or save the indication shown here.',
  },
  nothingInternal: {
    ru: 'В файле нет комиссии, коэффициентов, обоснований и тарифа.',
    en: 'The file holds no commission, coefficient, reason or tariff.',
  },
  sign: { ru: 'Подписать предложение', en: 'Sign the offer' },
  signed: (number: string): Text => ({
    ru: `Предложение № ${number} подписано и сохранено в архиве.`,
    en: `Offer no. ${number} is signed and stored in the archive.`,
  }),
  numbered: (number: string): Text => ({ ru: `Предложение № ${number}`, en: `Offer no. ${number}` }),
  taken: (option: number): Text => ({ ru: `Принят вариант ${option}`, en: `Option ${option} is accepted` }),
  save: { ru: 'Сохранить предложение', en: 'Save the offer' },
  print: { ru: 'Печать', en: 'Print' },
};
