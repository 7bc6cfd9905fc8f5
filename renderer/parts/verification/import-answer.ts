import type { FileRef } from '../../../shared/api/method.ts';
import { toast } from '../../services/toasts.svelte.ts';
import { call } from '../../services/api.ts';
import { pickFile } from '../../services/files.ts';
import { t } from '../../services/language.svelte.ts';
import { verifyFile } from './opened-sheet.svelte.ts';
import { words } from './words.ts';

/** Answers the number of the quote that the file answers. */
export async function importAnswerFile(file: FileRef, expected?: string): Promise<string> {
  const { number, answer, trusted, message } = await call('signing.importAnswer', { file, number: expected });
  if (trusted) toast(t(message), { tone: answer.decision === 'approved' ? 'success' : 'info' });
  else toast(t(message), { tone: 'warning', action: { label: t(words.seeSignatures), run: () => verifyFile(file) } });
  return number;
}

/** Asks for the file with the approver's answer to this quote. Answers false if the user cancelled. */
export async function importAnswer(number: string): Promise<boolean> {
  const file = await pickFile('.pdf');
  if (file) await importAnswerFile(file, number);
  return file !== undefined;
}
