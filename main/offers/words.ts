import { OFFER_WORDS } from '../../shared/offers/words.ts';
import { REQUEST_FIELDS } from '../../shared/rating/path-labels.ts';
import { COMMON_LABELS } from '../../shared/wording/labels.ts';
import type { Text } from '../../shared/wording/text.ts';

export const WORDS = {
  ...COMMON_LABELS,
  ...OFFER_WORDS,
  conditions: REQUEST_FIELDS.conditions,
  terms: REQUEST_FIELDS.inputs,
  options: { ru: 'Варианты', en: 'Options' },
  due: { ru: 'Оплатить не позднее', en: 'Due by' },
  notAnOffer: { ru: 'Не оферта', en: 'Not an offer' },
  unsigned: { ru: 'не подписана и никого не обязывает', en: 'unsigned, and binding no one' },
  indicativePremium: { ru: 'Ориентировочная премия', en: 'Indicative premium' },
  checkable: {
    ru: 'Подпись и цифры можно проверить в программе «Тарифник» без сети. Проверяется файл, а не распечатка.',
    en: 'Tarifnik can check the signature and the figures offline. Only the file can be checked, not a printout.',
  },
} satisfies Record<string, Text>;

export function howToAccept(lastDay: string, hasOptions: boolean): Text {
  return {
    ru: `Чтобы принять предложение, назовите андеррайтеру его номер${hasOptions ? ' и выбранный вариант' : ''} не позднее ${lastDay}.`,
    en: `To accept, give your underwriter this offer’s number${hasOptions ? ' and the option that you choose' : ''} by ${lastDay}.`,
  };
}
