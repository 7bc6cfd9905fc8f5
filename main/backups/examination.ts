import { isDeepStrictEqual } from 'node:util';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';
import type { SignedAnswer, SignedQuote } from '../archive/records.ts';
import type { QuoteFault } from './findings.ts';

/** What an intact sheet itself says, whatever the database says of it. */
export interface SheetEvidence extends Pick<SignedQuote, 'quote' | 'tariffSource' | 'signer'> {
  reproduced: boolean;
  /** It bears a second signature, so it is not a sheet as issued. */
  countersigned: boolean;
  /** An approver's answer, if the sheet carries a valid one. */
  answered?: Omit<SignedAnswer, 'sheet'>;
}

export interface CheckContext {
  /** Verifies a sheet's signatures. Undefined unless it is intact. */
  examine(sheet: Uint8Array): Promise<SheetEvidence | undefined>;
  /** Reports progress, and throws once the work is cancelled. */
  step(done: number, total?: number): void;
}

const asStored = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
const agree = (one: unknown, other: unknown): boolean => isDeepStrictEqual(asStored(one), asStored(other));

/** Release 1.0 stored a serial number as its runtime printed it: in lower case under Electron. */
function describesSame(said: CertificateSummary, stored: CertificateSummary | undefined): boolean {
  return [said.serialNumber, said.serialNumber.toLowerCase()].some((serialNumber) =>
    agree({ ...said, serialNumber }, stored ?? null),
  );
}

export async function quoteFault(stored: SignedQuote, { examine }: CheckContext): Promise<QuoteFault | undefined> {
  const said = await examine(stored.sheet);
  if (!said) return 'signature-invalid';
  const matches =
    agree([said.quote, said.tariffSource], [stored.quote, stored.tariffSource]) &&
    describesSame(said.signer, stored.signer);
  if (said.countersigned || !matches) return 'record-differs';
  return said.reproduced ? undefined : 'not-reproduced';
}

/** True if the answer is signed on this very sheet, with these words, by the holder of this certificate. */
export async function isAnswerTo(sheet: Uint8Array, stored: SignedAnswer, { examine }: CheckContext): Promise<boolean> {
  if (Buffer.compare(sheet, stored.sheet.subarray(0, sheet.length)) !== 0) return false;
  const said = (await examine(stored.sheet))?.answered;
  const [signed, claimed] = [said?.certificates[0], stored.certificates[0]];
  if (!said || !signed || !claimed || Buffer.compare(signed, claimed) !== 0) return false;
  return (
    describesSame(said.answer.approver, stored.answer?.approver) &&
    agree(said.answer, { ...stored.answer, approver: said.answer.approver })
  );
}
