import type { DocumentHeader } from '../../../shared/documents/header.ts';
import type { ApprovalAnswer } from '../../../shared/issuing/quote.ts';
import { MAX_COMMENT } from '../../../shared/verification/limits.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { sheetFileName } from '../../issuing/file-names.ts';
import { plainText, summarise } from '../../signing/certificate.ts';
import { ownCertificates } from '../../signing/keys/key-file.ts';
import { ownCertificate } from '../../signing/signer.ts';
import { isSameName, isSamePerson } from '../../verification/approval/same-person.ts';
import { whyUnsound } from '../../verification/conclusions.ts';
import type { SheetInspection } from '../../verification/inspect-sheet.ts';
import { countersign } from '../documents/sign-document.ts';
import type { DocumentFile } from '../documents/tasks.ts';
import type { Services } from '../services.ts';
import { openSheet, type InspectedFile } from './verify.ts';

export type Decision = Pick<ApprovalAnswer, 'decision' | 'comment'>;

/** A sound sheet that waits for an answer which this user may give. */
export interface Referral extends InspectedFile {
  quote: DocumentHeader;
}

export function requireSoundQuote(inspection: SheetInspection): DocumentHeader {
  if (inspection.sound && inspection.contents) return inspection.contents.quote;
  const cause = whyUnsound(inspection);
  throw new UserError('sheet-unsound', {
    ru: `Лист не прошёл проверку. ${cause.ru}`,
    en: `The sheet does not verify. ${cause.en}`,
  });
}

/** Whether this installation signed it, with its present key or with any that it has replaced. */
export function isOwnQuote(
  { signatories: [underwriter], contents }: SheetInspection,
  { dataFolder }: Services,
): boolean {
  if (!underwriter || !contents) return false;
  return ownCertificates(dataFolder).some(
    (own) =>
      isSamePerson(own, ownCertificate(underwriter)) || isSameName(summarise(own).name, contents.quote.underwriter),
  );
}

/** Refuses whatever cannot be answered, before any passphrase is asked for. */
export async function openReferral(path: string, lang: Lang, services: Services): Promise<Referral> {
  const opened = await openSheet(path, lang, services);
  const { inspection } = opened;
  const quote = requireSoundQuote(inspection);
  if (inspection.answer) {
    const { name } = inspection.answer.approver;
    throw new UserError('already-answered', {
      ru: `На этом листе уже есть ответ согласующего («${name}»). Для другого ответа нужен лист в том виде, в каком его выпустил андеррайтер.`,
      en: `This sheet already bears an approver’s answer (“${name}”). Another answer needs the sheet as the underwriter issued it.`,
    });
  }
  if (!inspection.needsApproval || !inspection.hasApprovalPlace) {
    throw new UserError('not-referred', {
      ru: 'Этот расчёт не направлялся на согласование: подписи андеррайтера достаточно.',
      en: 'This quote was not referred: the underwriter’s signature is enough.',
    });
  }
  if (isOwnQuote(inspection, services)) {
    throw new UserError('own-quote', {
      ru: 'Свой расчёт согласовать нельзя, даже новым ключом. Передайте лист другому сотруднику.',
      en: 'Nobody approves their own quote, not even with a new key. Give the sheet to someone else.',
    });
  }
  return { ...opened, quote };
}

export function readDecision({ decision, comment: typed }: Decision): Decision {
  const comment = plainText(typed);
  const fault = (text: Text): UserError => new UserError('comment', text, { kind: 'unusable', path: 'comment' });
  if (comment.length > MAX_COMMENT) {
    throw fault({
      ru: `Комментарий длиннее ${MAX_COMMENT} знаков. Сократите его.`,
      en: `The comment is over ${MAX_COMMENT} characters. Shorten it.`,
    });
  }
  if (decision === 'declined' && comment === '') {
    throw fault({
      ru: 'Чтобы отказать, укажите причину в комментарии.',
      en: 'To decline, give the reason in a comment.',
    });
  }
  return { decision, comment };
}

export async function answerReferral(
  { bytes, quote, inspection }: Referral,
  given: Decision,
  services: Services,
): Promise<DocumentFile> {
  // A fault in the comment is told before any passphrase is asked for.
  const [decision, signer] = [readDecision(given), services.keys.signer()];
  const order = { ...decision, sheet: bytes, lang: quote.lang, signer };
  const { sheet, answer } = await services.background.run('verification', 'answer', order);
  const [underwriter] = inspection.signatories;
  if (!underwriter || !inspection.contents) throw new Error('A sound sheet has a signer and a record');
  // Archived before it can leave this PC, so no answer exists that its approver has no copy of.
  await services.archive.keepAnswered(
    { ...inspection.contents, sheet: bytes, signer: underwriter.certificate },
    { answer, sheet, certificates: signer.chain },
  );
  return countersign({ bytes: sheet, warnings: [] }, services);
}

export function answeredFileName(quote: DocumentHeader, decision: Decision['decision']): string {
  const marks = { approved: { ru: 'согласован', en: 'approved' }, declined: { ru: 'отказ', en: 'declined' } };
  return sheetFileName({ ...quote, number: `${quote.number} (${marks[decision][quote.lang]})` });
}
