import { isDeepStrictEqual } from 'node:util';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';
import type { SignedAnswer, SignedRecord } from '../archive/records.ts';
import type { RecordFault } from './problems.ts';

/** What an intact sheet itself says, whatever the database says of it. */
export interface SheetEvidence extends Pick<SignedRecord, 'quote' | 'tariffSource' | 'signer'> {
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

const EPOCH = new Date(0).toISOString();

/** Under Electron, release 1.0 stored a serial number in lower case, and a start written with an offset as 1970. */
function describesSame(said: CertificateSummary, stored: CertificateSummary | undefined): boolean {
  if (!stored) return false;
  return agree(said, {
    ...stored,
    serialNumber: stored.serialNumber === said.serialNumber.toLowerCase() ? said.serialNumber : stored.serialNumber,
    validFrom: stored.validFrom === EPOCH ? said.validFrom : stored.validFrom,
  });
}

export async function recordFault(stored: SignedRecord, { examine }: CheckContext): Promise<RecordFault | undefined> {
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
