import { saveFile } from '../app/files.ts';
import type { OpenedFile } from './opened-sheet.svelte.ts';
import { words } from './words.ts';

export async function saveAnswer({ file, signedHere }: OpenedFile): Promise<void> {
  if (!(await saveFile(file, words.answerSaved))) return;
  if (signedHere?.signature) await saveFile(signedHere.signature);
}
