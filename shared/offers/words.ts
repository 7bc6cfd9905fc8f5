import { SCHEDULE_TITLE } from '../rating/instalments.ts';
import type { Text } from '../wording/text.ts';

export const OFFER_WORDS = {
  offer: { ru: 'Предложение по страхованию', en: 'Insurance offer' },
  indication: { ru: 'Предварительная оценка', en: 'Indication' },
  bindsNoOne: {
    ru: 'Это не оферта: оценка никого ни к чему не обязывает. Премия и условия могут измениться.',
    en: 'This is not an offer, and it binds no one. The premium and the terms may change.',
  },
  severalProducts: { ru: 'Варианты страхования', en: 'Options of cover' },
  premium: { ru: 'Страховая премия', en: 'Premium' },
  cover: { ru: 'Покрытие и страховые суммы', en: 'Cover and sums insured' },
  coverWithoutSums: { ru: 'Покрытие', en: 'Cover' },
  totalSumInsured: { ru: 'Общая страховая сумма', en: 'Total sum insured' },
  sharedSum: { ru: 'в пределах единой суммы', en: 'within one shared sum' },
  inEveryOption: { ru: 'Во всех вариантах', en: 'In every option' },
  payment: SCHEDULE_TITLE,
  acceptBy: { ru: 'Действует по', en: 'Accept by' },
  contact: { ru: 'Ваш андеррайтер', en: 'Your underwriter' },
} satisfies Record<string, Text>;

/** Counted from 1. A draft's own name for an option is the underwriter's, and never reaches the client. */
export const optionName = (place: number): Text => ({ ru: `Вариант ${place}`, en: `Option ${place}` });
