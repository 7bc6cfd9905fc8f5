import type { ApprovalAnswer } from '../../../shared/issuing/quote.ts';
import type { ImportedAnswer } from '../../../shared/verification/api.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { plainName } from '../../signing/certificate.ts';
import { ownCertificates } from '../../signing/keys/key-file.ts';
import { ownCertificate } from '../../signing/signer.ts';
import { isSamePerson } from '../../verification/approval/same-person.ts';
import type { Services } from '../services.ts';
import { isOwnQuote, requireSoundQuote } from './referral.ts';
import { openSheet } from './verify.ts';

function outcome(number: string, { decision, approver: { name } }: ApprovalAnswer, trusted: boolean): Text {
  if (!trusted) {
    return {
      ru: `Ответ по расчёту № ${number} сохранён, но не засчитан: сертификату «${name}» на этом компьютере не доверяют. Ответ будет засчитан, если внести сертификат в список доверия.`,
      en: `The answer to quote ${number} is kept but does not count: the certificate “${name}” is not trusted on this PC. It will count if that certificate is added to the trust list.`,
    };
  }
  return decision === 'approved'
    ? { ru: `Расчёт № ${number} согласован: ${name}.`, en: `Quote ${number} is approved by ${name}.` }
    : { ru: `Расчёт № ${number} не согласован: ${name}.`, en: `Quote ${number} is declined by ${name}.` };
}

/** Repeatable. The archive itself refuses an answer that was not signed on the very bytes that it holds. */
export async function importAnswer(path: string, services: Services, expected?: string): Promise<ImportedAnswer> {
  const { bytes, inspection } = await openSheet(path, 'en', services);
  const { number } = requireSoundQuote(inspection);
  const { answer, signatories } = inspection;
  const [, approver] = signatories;
  if (!answer || !approver) {
    throw new UserError('no-answer', {
      ru: 'На этом листе нет ответа согласующего. Нужен файл, который согласующий сохранил после своей подписи.',
      en: 'This sheet bears no approver’s answer. The file that the approver saved after signing is needed.',
    });
  }
  if (expected !== undefined && expected !== number) {
    throw new UserError('answer-to-another-quote', {
      ru: `Это ответ по расчёту № ${plainName(number)}, а не № ${expected}. Выберите другой файл.`,
      en: `This answers quote ${plainName(number)}, not ${expected}. Choose another file.`,
    });
  }
  // A key that was replaced under another name is known for the same person's only here.
  const isOwnAnswer = ownCertificates(services.dataFolder).some((own) => isSamePerson(own, ownCertificate(approver)));
  if (isOwnAnswer && isOwnQuote(inspection, services)) {
    throw new UserError('own-quote', {
      ru: 'Расчёт и ответ подписаны ключами одного и того же сотрудника. Свой расчёт согласовать нельзя.',
      en: 'The quote and the answer were signed with one person’s keys. Nobody approves their own quote.',
    });
  }
  const trusted = services.trust.isTrusted(approver);
  await services.archive.recordAnswer(number, answer, bytes, approver.chain);
  return { number, answer, trusted, message: outcome(number, answer, trusted) };
}
