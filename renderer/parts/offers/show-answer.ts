import { OUTCOME_WORDS } from '../../../shared/archive/words.ts';
import type { ArchivedOffer } from '../../../shared/offers/api.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { words } from './words.ts';

const ANSWERS = {
  open: { ru: 'Ожидается ответ', en: OUTCOME_WORDS.open.en },
  accepted: { ru: 'Принято', en: OUTCOME_WORDS.accepted.en },
  declined: { ru: 'Отклонено', en: OUTCOME_WORDS.declined.en },
  expired: { ru: 'Срок истёк', en: OUTCOME_WORDS.expired.en },
};

/** With the option taken, where there was a choice. */
export function showAnswer({ offer, outcome, taken }: Pick<ArchivedOffer, 'offer' | 'outcome' | 'taken'>): Text {
  return taken && offer.options.length > 1 ? words.taken(taken) : ANSWERS[outcome];
}
