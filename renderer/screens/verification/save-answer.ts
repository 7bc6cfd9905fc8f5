import { toast } from '../../kit/toasts.svelte.ts';
import type { OpenedFile } from '../../parts/verification/opened-sheet.svelte.ts';
import { words } from '../../parts/verification/words.ts';
import { saveFile } from '../../services/files.ts';
import { t } from '../../services/language.svelte.ts';

export async function saveAnswer({ file, signedHere }: OpenedFile): Promise<void> {
  if (!(await saveFile(file))) return;
  if (signedHere?.signature) await saveFile(signedHere.signature);
  toast(t(words.answerSaved));
}
