import type { ApprovalAnswer } from '../../../shared/issuing/quote.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import type { AnswerOrder } from '../../verification/approval/sign-answer.ts';
import type { SheetInspection } from '../../verification/inspect-sheet.ts';

/** Of a file as it came. `length` is where the signed document ends. */
export async function inspect(file: { bytes: Uint8Array; lang: Lang }): Promise<SheetInspection & { length: number }> {
  const bytes = (await import('../../verification/read-signatures.ts')).withoutAddedLineEnds(file.bytes);
  const inspection = (await import('../../verification/inspect-sheet.ts')).inspectSheet(bytes, file.lang);
  return { ...inspection, length: bytes.length, lineEndsAdded: bytes.length < file.bytes.length };
}

/** The answer is read back from the signed file, since that is what a check or a merge compares its record with. */
export async function answer(order: AnswerOrder): Promise<{ sheet: Uint8Array; answer: ApprovalAnswer }> {
  const sheet = await (await import('../../verification/approval/sign-answer.ts')).signAnswer(order);
  const { answer } = (await import('../../verification/read-signatures.ts')).readSignatures(sheet);
  if (!answer) throw new Error('The answer just signed cannot be read');
  return { sheet, answer };
}
