import { basename } from 'node:path';
import { isQuote } from '../../../shared/issuing/quote.ts';
import { isOffer } from '../../../shared/offers/offer.ts';
import type { ApprovalState, SheetSigner, Verification } from '../../../shared/verification/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { ownCertificate } from '../../signing/signer.ts';
import { withUses } from '../../signing/trust/certificate-uses.ts';
import { MEGABYTE, readFileUpTo } from '../../storage/read-file.ts';
import { wordConclusions } from '../../verification/conclusions.ts';
import type { SheetInspection } from '../../verification/inspect-sheet.ts';
import { isMismatch, matchSheets, type SheetAtHand } from '../../verification/match-sheets.ts';
import type { Services } from '../services.ts';

const MAX_SHEET_BYTES = 64 * MEGABYTE;

export interface InspectedFile {
  bytes: Buffer;
  inspection: SheetInspection;
}

export async function openSheet(path: string, lang: Lang, { background }: Services): Promise<InspectedFile> {
  const bytes = readFileUpTo(path, MAX_SHEET_BYTES);
  const { length, ...inspection } = await background.run('verification', 'inspect', { bytes, lang });
  if (inspection.fault !== 'not-pdf') return { bytes: bytes.subarray(0, length), inspection };
  const words = {
    ru: `«${basename(path)}» — не файл PDF. Нужен подписанный лист в том виде, в каком его сохранил Тарифник.`,
    en: `“${basename(path)}” is not a PDF file. A signed sheet is needed, just as Tarifnik saved it.`,
  };
  throw new UserError('not-a-pdf', words, { kind: 'unusable' });
}

function approvalState(
  { contents, needsApproval, sound, answer, answerFault }: SheetInspection,
  approver?: SheetSigner,
): ApprovalState | undefined {
  if (!contents) return undefined;
  if (answerFault || (answer && !sound)) return 'void';
  if (answer) return approver?.trust.trusted ? answer.decision : 'untrusted';
  return needsApproval ? 'awaited' : 'not-needed';
}

/** Adds to what a file says of itself what this PC knows: whom it trusts, and which editions and sheets it has. */
export function verify(
  inspection: SheetInspection,
  lang: Lang,
  { trust, tariffs }: Services,
  atHand: SheetAtHand[] = [],
): Verification {
  const { sound, intact, reproduced, signatories, contents, edition, figures, answer } = inspection;
  const signers = signatories.map((signatory, index): SheetSigner => ({
    ...withUses(ownCertificate(signatory)),
    role: index === 0 ? 'underwriter' : 'approver',
    signedAt: signatory.signedAt,
    trust: trust.judge(signatory),
  }));
  const tariffKnown = edition !== undefined && tariffs.find(edition.fingerprint) !== undefined;
  const approval = approvalState(inspection, signers[1]);
  const record = contents?.quote;
  const quote = record && isQuote(record) ? record : undefined;
  const sheets = record && isOffer(record) ? matchSheets(record, atHand) : undefined;
  return {
    passed: sound && !sheets?.some(isMismatch),
    intact,
    reproduced,
    tariffKnown,
    ...wordConclusions({ inspection, signers, tariffKnown, approval, sheets }, lang),
    signers,
    figures,
    quote: quote && { number: quote.number, premium: quote.result.premium, currency: quote.result.currency },
    document: record?.kind ? { kind: record.kind, number: record.number, basedOn: record.basedOn } : undefined,
    sheets,
    approval,
    answer,
  };
}
