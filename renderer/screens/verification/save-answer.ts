import type { OpenedFile } from '../../parts/verification/opened-sheet.svelte.ts';
import { words } from '../../parts/verification/words.ts';
import { saveFile } from '../../services/files.ts';

export async function saveAnswer({ file, signedHere }: OpenedFile): Promise<void> {
  if (!(await saveFile(file, words.answerSaved))) return;
  if (signedHere?.signature) await saveFile(signedHere.signature);
}
