import { saveFile } from '../app/files.ts';
import { t } from '../app/language.svelte.ts';
import { toast } from '../kit/toasts.svelte.ts';
import type { OpenedFile } from './opened-sheet.svelte.ts';
import { words } from './words.ts';

export async function saveAnswer({ file, signedHere }: OpenedFile): Promise<void> {
  if (!(await saveFile(file))) return;
  if (signedHere?.signature) await saveFile(signedHere.signature);
  toast(t(words.answerSaved));
}
