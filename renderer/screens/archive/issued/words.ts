import { COMMON_LABELS } from '../../../../shared/wording/labels.ts';
import type { Text } from '../../../../shared/wording/text.ts';

export const words = {
  ...COMMON_LABELS,
  numbered: (number: string): Text => ({ ru: `№ ${number}`, en: `No. ${number}` }),
  save: { ru: 'Сохранить лист', en: 'Save the sheet' },
  print: { ru: 'Печать', en: 'Print' },
  basedOn: { ru: 'Создать на основе', en: 'Start from this' },
  revise: { ru: 'Пересчитать', en: 'Revise' },
  reviseHint: { ru: 'Исправленный расчёт взамен этого', en: 'A corrected quote in place of this one' },
  renew: { ru: 'Пролонгировать', en: 'Renew' },
  renewHint: { ru: 'Те же условия на следующий срок', en: 'The same cover for the next term' },
  duplicate: { ru: 'Скопировать', en: 'Duplicate' },
  duplicateHint: { ru: 'Отдельный расчёт с теми же данными', en: 'A separate quote with the same data' },
  more: { ru: 'Другие действия', en: 'More actions' },
  verify: { ru: 'Проверить подпись и расчёт', en: 'Verify the signature and the price' },
  saveIssued: { ru: 'Сохранить лист без ответа согласующего', en: 'Save the sheet without the approver’s answer' },
  saveSignature: { ru: 'Сохранить откреплённую подпись', en: 'Save the detached signature' },

  views: { ru: 'Сведения о расчёте', en: 'Views of the quote' },
  sheet: { ru: 'Лист расчёта', en: 'Sheet' },
  price: { ru: 'Как получена премия', en: 'How it was priced' },
  terms: { ru: 'Условия и обоснования', en: 'Terms and reasons' },
  changes: { ru: 'Что изменилось', en: 'What changed' },
  history: { ru: 'История', en: 'History' },

  summary: { ru: 'Итог расчёта', en: 'The quote in brief' },
  premium: { ru: 'Страховая премия', en: 'Premium' },
  term: { ru: 'Срок', en: 'Term' },
  issued: { ru: 'Выпущен', en: 'Issued' },
  outcome: { ru: 'Ответ клиента', en: 'The client’s answer' },
  notApprovedYet: {
    ru: 'Клиент принял расчёт, который не согласован.',
    en: 'The client has accepted a quote that is not approved.',
  },
  acceptOnceApproved: {
    ru: 'Отметить как принятый можно после согласования.',
    en: 'It can be marked as accepted once it is approved.',
  },
  moveQuestion: { ru: 'Клиент принял этот вариант вместо прежнего?', en: 'Has the client taken this version instead?' },
  moves: (number: string): Text => ({
    ru: `В этой сделке уже принят расчёт № ${number}. С него отметка будет снята.`,
    en: `Quote No. ${number} of this deal is already accepted. It will no longer be.`,
  }),
  move: { ru: 'Принять этот', en: 'Accept this one' },
  alsoAccepted: (number: string): Text => ({
    ru: `В этой сделке принят и расчёт № ${number}. В обзоре учтён принятый позже; снимите лишнюю отметку.`,
    en: `Quote No. ${number} of this deal is accepted too. The overview counts the later acceptance; clear the other.`,
  }),

  approval: { ru: 'Согласование', en: 'Approval' },
  howToApprove: {
    ru: 'Сохраните лист и передайте его согласующему. Файл с его ответом загрузите сюда.',
    en: 'Save the sheet and send it to an approver. Import the file that they send back.',
  },
  replacedReferral: {
    ru: 'Расчёт заменён, и ответа по нему больше не ждут.',
    en: 'The quote has been revised, and no longer waits for an answer.',
  },
  importAnswer: { ru: 'Загрузить ответ…', en: 'Import the answer…' },
  approved: { ru: 'Согласовано', en: 'Approved' },
  declined: { ru: 'Отказано', en: 'Declined' },
  untrusted: {
    ru: 'Этот ответ не учитывается: согласующего нет в списке доверия.',
    en: 'This answer does not count: the approver is not on the trust list.',
  },
  trustList: { ru: 'Список доверия', en: 'Trust list' },

  offers: { ru: 'Предложения клиенту', en: 'Offers to the client' },
  printOffer: { ru: 'Напечатать предложение', en: 'Print the offer' },

  related: { ru: 'Связанные расчёты', en: 'Related quotes' },
  revises: { ru: 'Заменяет', en: 'Revises' },
  renews: { ru: 'Продлевает', en: 'Renews' },
  revisedBy: { ru: 'Заменён на', en: 'Revised by' },
  renewedBy: { ru: 'Пролонгация', en: 'Renewed by' },
  otherVersion: { ru: 'Другой вариант', en: 'Another version' },
  what: { ru: 'Что', en: 'What' },
  after: { ru: 'Стало', en: 'After' },
  noChanges: { ru: 'Условия остались прежними.', en: 'The terms are the same as before.' },
  when: { ru: 'Когда', en: 'When' },
  who: { ru: 'Кто', en: 'Who' },
};
