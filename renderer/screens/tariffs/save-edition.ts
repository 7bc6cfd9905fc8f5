import type { FileRef } from '../../../shared/api/method.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { toast } from '../../kit/toasts.svelte.ts';
import { withKey } from '../../parts/signing/with-key.svelte.ts';
import { call } from '../../services/api.ts';
import { saveFile } from '../../services/files.ts';
import { t } from '../../services/language.svelte.ts';
import { words } from './words.ts';

export async function saveAndSay(file: FileRef, message: Text): Promise<void> {
  if (await saveFile(file)) toast(t(message));
}

/** Answers the signed file, or undefined if the user gave no passphrase. */
export async function saveSigned(file: FileRef): Promise<FileRef | undefined> {
  const signed = await withKey(() => call('tariffBook.sign', { file }));
  if (signed) await saveAndSay(signed, words.signed);
  return signed;
}
