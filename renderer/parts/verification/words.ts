import type { Conclusion } from '../../../shared/verification/api.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { titles } from '../../../shared/wording/titles.ts';
import type { Tone } from '../../kit/types.ts';

export const words = {
  title: titles.verify,
  offerTitle: { ru: 'Проверка предложения', en: 'Verify an offer' },
  description: {
    ru: 'Лист или предложение несёт в себе всё, что нужно для проверки: ни архив, ни сеть не требуются.',
    en: 'A sheet or an offer carries all that is needed to check it: no archive and no network.',
  },
  drop: { ru: 'Перетащите сюда подписанный лист или предложение', en: 'Drop a signed sheet or offer here' },
  dropHint: { ru: 'Файл PDF в том виде, в каком его сохранил Тарифник', en: 'The PDF file, just as Tarifnik saved it' },
  openAnother: { ru: 'Открыть другой файл…', en: 'Open another file…' },
  checking: {
    ru: 'Проверяем подписи и цифры…',
    en: 'Checking the signatures and the figures…',
  },
  matchSheets: { ru: 'Сверить с листами расчёта…', en: 'Match to its sheets…' },
  certificate: { ru: 'Сертификат', en: 'Certificate' },
  embedded: { ru: 'Цифры, вложенные в файл', en: 'The figures embedded in the file' },
  compare: { ru: 'Сверьте их со страницей или с распечаткой.', en: 'Compare them with the page or the printout.' },
  unconfirmed: { ru: 'Проверка их не подтвердила.', en: 'The check has not confirmed them.' },
  signAnyway: { ru: 'Подписать как есть?', en: 'Sign it as it is?' },
  yourAnswer: { ru: 'Ваш ответ', en: 'Your answer' },
  comment: { ru: 'Комментарий', en: 'Comment' },
  commentHelp: {
    ru: 'Он будет подписан вместе с ответом и виден на листе. При отказе обязателен.',
    en: 'It is signed with the answer and shows on the sheet. Declining needs one.',
  },
  approve: { ru: 'Согласовать и подписать', en: 'Approve and sign' },
  decline: { ru: 'Отказать и подписать', en: 'Decline and sign' },
  answerSigned: {
    ru: 'Ответ подписан. Передайте этот файл андеррайтеру.',
    en: 'The answer is signed. Give this file to the underwriter.',
  },
  saveAnswer: { ru: 'Сохранить ответ', en: 'Save the answer' },
  answerSaved: { ru: 'Лист с ответом сохранён', en: 'The answered sheet is saved' },
  inArchive: { ru: 'Это ответ по расчёту из вашего архива.', en: 'This answers a quote in your archive.' },
  importAnswer: { ru: 'Внести в архив', en: 'Import the answer' },
  seeSignatures: { ru: 'Открыть подписи', en: 'See the signatures' },
  ownQuote: {
    ru: 'Это ваш расчёт, поэтому согласовать его должен другой сотрудник.',
    en: 'This quote is your own, so someone else has to approve it.',
  },
};

export const OUTCOMES: Record<Conclusion['outcome'], { tone: Tone; spoken: Text }> = {
  passed: { tone: 'success', spoken: { ru: 'В порядке:', en: 'In order:' } },
  caution: { tone: 'warning', spoken: { ru: 'Внимание:', en: 'Take note:' } },
  failed: { tone: 'danger', spoken: { ru: 'Ошибка:', en: 'Fault:' } },
};

export const PURPOSES: { title: Text; text: Text }[] = [
  {
    title: { ru: 'Проверить лист', en: 'Verify a sheet' },
    text: {
      ru: 'Цел ли файл, кто его подписал, сходится ли премия и известна ли редакция тарифа.',
      en: 'Whether it is intact, who signed it, whether its premium holds and whether its tariff is known.',
    },
  },
  {
    title: { ru: 'Согласовать расчёт', en: 'Answer a referral' },
    text: {
      ru: 'Посмотреть, почему коллеге нужно согласование, и поставить вторую подпись или отказать.',
      en: 'See why a colleague’s quote needs approval, then countersign it or decline.',
    },
  },
  {
    title: { ru: 'Принять ответ', en: 'Take in an answer' },
    text: {
      ru: 'Внести в свой архив лист, который вернулся от согласующего.',
      en: 'Put a sheet that has come back from the approver into your archive.',
    },
  },
];
