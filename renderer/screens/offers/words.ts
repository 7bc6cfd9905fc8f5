import { OFFER_WORDS } from '../../../shared/offers/words.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { words as offerWords } from '../../parts/offers/words.ts';

export const words = {
  ...offerWords,
  acceptBy: OFFER_WORDS.acceptBy,
  summary: { ru: 'Итог предложения', en: 'The offer in brief' },
  more: { ru: 'Другие действия', en: 'More actions' },
  verify: { ru: 'Проверить подпись', en: 'Verify the signature' },
  saveSignature: { ru: 'Сохранить откреплённую подпись', en: 'Save the detached signature' },
  issued: { ru: 'Выпущено', en: 'Issued' },
  sheet: (number: string): Text => ({ ru: `Расчёт № ${number}`, en: `Quote no. ${number}` }),
  notHere: { ru: 'нет в этом архиве', en: 'not in this archive' },
  answer: { ru: 'Ответ клиента', en: 'The client’s answer' },
  record: { ru: 'Записать ответ', en: 'Record the answer' },
  recorded: { ru: 'Ответ клиента записан.', en: 'The client’s answer is recorded.' },
};
