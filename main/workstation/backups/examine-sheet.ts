import type { SheetEvidence } from '../../backups/examination.ts';
import { inspectSheet } from '../../verification/inspect-sheet.ts';

/** Puts the verifier's findings in the archive's terms. */
export function examineSheet(sheet: Uint8Array): SheetEvidence | undefined {
  const { intact, reproduced, contents, signatories, answer } = inspectSheet(sheet);
  const [underwriter, approver] = signatories;
  if (!intact || !contents || !underwriter) return undefined;
  return {
    ...contents,
    signer: underwriter.certificate,
    reproduced,
    countersigned: approver !== undefined,
    answered: answer && approver && { answer, certificates: approver.chain },
  };
}
