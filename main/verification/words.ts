import { showMoney } from '../../shared/formats/show-number.ts';
import type { PricedResult } from '../../shared/rating/result.ts';
import type { Trust } from '../../shared/signing/api.ts';
import type { Text } from '../../shared/wording/text.ts';
import type { IntegrityFault } from './read-signatures.ts';

export const INTEGRITY_FAULTS: Record<IntegrityFault, { title: Text; detail: Text }> = {
  'not-pdf': {
    title: { ru: 'Это не файл PDF', en: 'This is not a PDF file' },
    detail: { ru: 'Нужен лист, который сохранил Тарифник.', en: 'A sheet that Tarifnik saved is needed.' },
  },
  foreign: {
    title: { ru: 'Это не лист Тарифника', en: 'This is not a Tarifnik sheet' },
    detail: {
      ru: 'Документ подписан в другой программе, и его подпись здесь не проверяется.',
      en: 'The document was signed in another program, and its signature is not checked here.',
    },
  },
  unsigned: {
    title: { ru: 'Файл не подписан', en: 'The file is not signed' },
    detail: {
      ru: 'В проекте, скане и копии, напечатанной в PDF, электронной подписи нет, даже если виден штамп. Попросите исходный файл.',
      en: 'A draft, a scan or a copy printed to PDF has no electronic signature, even if it shows a stamp. Ask for the original file.',
    },
  },
  'cut-off': {
    title: { ru: 'Файл обрывается', en: 'The file is cut off' },
    detail: {
      ru: 'Его конец отсутствует или повреждён: возможно, он скопирован не полностью. Попросите файл ещё раз.',
      en: 'Its end is missing or damaged: it may not have been copied in full. Ask for the file again.',
    },
  },
  altered: {
    title: { ru: 'Файл изменён или повреждён', en: 'The file is altered or damaged' },
    detail: {
      ru: 'Подпись не соответствует содержимому, поэтому неизвестно и то, кто подписал. Так бывает, если лист пересохранили в другой программе. Попросите исходный файл.',
      en: 'The signature does not match the contents, so who signed is not known either. Saving a sheet again in another program does this too. Ask for the original file.',
    },
  },
  'changed-later': {
    title: { ru: 'Файл изменён после подписания', en: 'The file was changed after signing' },
    detail: {
      ru: 'После подписанной части есть что-то, кроме целого ответа согласующего: например, страница, пометка, вложение или посторонняя подпись. Страницам верить нельзя; всё ниже относится только к подписанной части.',
      en: 'Something other than an approver’s whole answer follows the signed part: a page, a note, an attachment or a stray signature, for example. The pages cannot be relied on; all below concerns the signed part only.',
    },
  },
};

export const ANSWER_FAULTS = {
  'own-quote': {
    ru: 'Расчёт и ответ подписал один и тот же человек, а свой расчёт согласовать нельзя.',
    en: 'One person signed both the quote and the answer, and nobody approves their own quote.',
  },
  'out-of-date': {
    ru: 'Ответ подписан вне срока действия сертификата согласующего.',
    en: 'The answer was signed outside the validity of the approver’s certificate.',
  },
} satisfies Record<string, Text>;
export type AnswerFault = keyof typeof ANSWER_FAULTS;

export function trustWords(trust: Trust): Text {
  switch (trust.basis) {
    case 'own':
      return { ru: 'Это ваш собственный ключ.', en: 'This is your own key.' };
    case 'listed':
      return { ru: 'Сертификат есть в списке доверия.', en: 'The certificate is on the trust list.' };
    case 'authority':
      return {
        ru: `Сертификат выдан доверенным центром «${trust.authority}».`,
        en: `The certificate was issued by the trusted authority “${trust.authority}”.`,
      };
    case 'withdrawn':
      return {
        ru: 'На этом компьютере доверие к сертификату или к выдавшему его центру отозвано.',
        en: 'Trust in the certificate, or in the authority that issued it, has been withdrawn on this PC.',
      };
    case 'out-of-date':
      return {
        ru: 'Подпись поставлена вне срока действия сертификата.',
        en: 'It was signed outside the certificate’s validity.',
      };
    case 'unknown':
      return {
        ru: 'Сертификата нет в списке доверия этого компьютера, поэтому имя ничем не подтверждено.',
        en: 'The certificate is not trusted on this PC, so nothing confirms the name.',
      };
  }
}

export const samePremium = ({ premium, currency }: PricedResult): Text => ({
  ru: `Вложенные исходные данные и тариф дают ту же премию: ${showMoney(premium, currency, 'ru')}.`,
  en: `The embedded request and tariff give the same premium: ${showMoney(premium, currency, 'en')}.`,
});

export const WORDS = {
  passed: { ru: 'Проверка пройдена', en: 'Verified' },
  failed: { ru: 'Проверка не пройдена', en: 'Not verified' },
  soundBut: { ru: 'Файл цел и расчёт сходится, но', en: 'The file is intact and the calculation holds, but' },
  intactBut: { ru: 'Файл цел, но', en: 'The file is intact, but' },
  signerUntrusted: { ru: 'подписант не подтверждён', en: 'the signer is not trusted here' },
  editionUnknown: { ru: 'редакция тарифа здесь неизвестна', en: 'the tariff edition is not known here' },
  notApproved: { ru: 'согласования нет', en: 'it is not approved' },
  otherSigner: { ru: 'подписал не тот, кто указан в листе', en: 'it was not signed by the underwriter that it names' },
  caveat: {
    ru: 'Без сети нельзя узнать, не отозван ли сертификат тем, кто его выдал, и когда на самом деле поставлена подпись: время взято с часов подписанта. Подпись неквалифицированная.',
    en: 'An offline check cannot know whether a certificate’s issuer has revoked it, or when a signature was truly made: the time is from the signer’s own clock. The signature is not a qualified one.',
  },
  intact: { ru: 'Файл цел', en: 'The file is intact' },
  intactDetail: {
    ru: 'Подпись покрывает все страницы и вложения; после неё ничего не менялось.',
    en: 'The signature covers every page and attachment, and nothing has changed since.',
  },
  lineEndsAdded: {
    ru: 'В конце файла добавлен перевод строки, как делают некоторые почтовые программы. Он не подписан и ничего не меняет в документе.',
    en: 'A line end was added to the file, as some mail programs do. It is not signed, and changes nothing in the document.',
  },
  intactAnswered: {
    ru: 'Обе подписи верны; после подписи андеррайтера добавлен только ответ согласующего.',
    en: 'Both signatures are sound; only the approver’s answer follows the underwriter’s.',
  },
  signedBy: { ru: 'Подписано:', en: 'Signed by' },
  reproduced: { ru: 'Расчёт повторён и сошёлся', en: 'The calculation is reproduced' },
  notReproduced: { ru: 'Расчёт не подтверждён', en: 'The calculation is not reproduced' },
  consistent: { ru: 'Цифры предложения сходятся', en: 'The offer’s figures add up' },
  inconsistent: { ru: 'Цифры предложения не сходятся', en: 'The offer’s figures do not add up' },
  rederived: {
    ru: 'Это обоснование базовых ставок, а не расчёт премии. Вложенные исходные данные дают те же ставки.',
    en: 'This is a justification of base rates, not a quote. Its embedded assumptions give the same rates.',
  },
  noQuote: { ru: 'В файле нет расчёта.', en: 'The file holds no quote.' },
  tariffKnown: { ru: 'Редакция тарифа известна', en: 'The tariff edition is known here' },
  tariffUnknown: { ru: 'Редакция тарифа здесь неизвестна', en: 'The tariff edition is not known here' },
  tariffUnknownDetail: {
    ru: 'Именно такого файла тарифа на этом компьютере нет. Уточните у страховщика, его ли это редакция.',
    en: 'This PC does not have this very tariff file. Ask the insurer whether the edition is theirs.',
  },
  awaited: { ru: 'Нужно согласование', en: 'It needs approval' },
  referred: { ru: 'Почему потребовалось согласование', en: 'Why it was referred' },
  approvedBy: { ru: 'Согласовано:', en: 'Approved by' },
  declinedBy: { ru: 'В согласовании отказано:', en: 'Declined by' },
  answerUntrusted: { ru: 'Ответ не засчитан:', en: 'This answer does not count:' },
  answerVoid: { ru: 'Ответ недействителен:', en: 'This answer is void:' },
  saysApproved: { ru: 'В ответе: «согласовано».', en: 'The answer says “approved”.' },
  saysDeclined: { ru: 'В ответе: «не согласовано».', en: 'The answer says “declined”.' },
  comment: { ru: 'Комментарий:', en: 'Comment:' },
  statedTime: { ru: 'Время по часам подписанта:', en: 'Time by the signer’s clock:' },
} satisfies Record<string, Text>;
