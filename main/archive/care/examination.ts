import { isDeepStrictEqual } from 'node:util';
import type { SignedAnswer, SignedQuote } from '../records.ts';
import type { QuoteFault } from './findings.ts';

/** What an intact sheet itself says, whatever the database says of it. */
export interface Testimony extends Pick<SignedQuote, 'quote' | 'tariffSource' | 'signer'> {
  reproduced: boolean;
  /** It bears a second signature, so it is not a sheet as issued. */
  countersigned: boolean;
  /** An approver's answer, if the sheet carries a valid one. */
  answered?: Omit<SignedAnswer, 'sheet'>;
}

export interface CareContext {
  /** Verifies a sheet's signatures. Undefined unless it is intact. */
  examine(sheet: Uint8Array): Promise<Testimony | undefined>;
  /** Reports progress, and throws once the work is cancelled. */
  step(done: number, total?: number): void;
}

const asStored = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
const agree = (one: unknown, other: unknown): boolean => isDeepStrictEqual(asStored(one), asStored(other));

export async function quoteFault(stored: SignedQuote, { examine }: CareContext): Promise<QuoteFault | undefined> {
  const said = await examine(stored.sheet);
  if (!said) return 'signature-invalid';
  const facts = ({ quote, tariffSource, signer }: Omit<SignedQuote, 'sheet'>): unknown => [quote, tariffSource, signer];
  if (said.countersigned || !agree(facts(said), facts(stored))) return 'record-differs';
  return said.reproduced ? undefined : 'not-reproduced';
}

/** True if the answer is signed on this very sheet, with these words, by the holder of this certificate. */
export async function isAnswerTo(sheet: Uint8Array, stored: SignedAnswer, { examine }: CareContext): Promise<boolean> {
  if (Buffer.compare(sheet, stored.sheet.subarray(0, sheet.length)) !== 0) return false;
  const said = (await examine(stored.sheet))?.answered;
  const [signed, claimed] = [said?.certificates[0], stored.certificates[0]];
  return !!signed && !!claimed && Buffer.compare(signed, claimed) === 0 && agree(said?.answer, stored.answer);
}
