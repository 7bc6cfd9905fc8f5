import { OFFER_WORDS } from '../../../shared/offers/words.ts';
import { COMMON_LABELS } from '../../../shared/wording/labels.ts';

export const words = {
  ...COMMON_LABELS,
  ...OFFER_WORDS,
  leave: { ru: 'Вернуться к работе (F9)', en: 'Back to work (F9)' },
  beingPrepared: { ru: 'Предложение готовится', en: 'Your offer is being prepared' },
  conditions: { ru: 'Особые условия', en: 'Special conditions' },
  included: { ru: 'включено', en: 'included' },
  absent: { ru: 'нет', en: 'none' },
};
