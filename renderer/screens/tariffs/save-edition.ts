import type { FileRef } from '../../../shared/api/method.ts';
import { withKey } from '../../parts/signing/with-key.svelte.ts';
import { call } from '../../services/api.ts';
import { saveFile } from '../../services/files.ts';
import { words } from './words.ts';

/** Answers the signed file, or undefined if the user gave no passphrase. */
export async function saveSigned(file: FileRef): Promise<FileRef | undefined> {
  const signed = await withKey(() => call('tariffBook.sign', { file }));
  if (signed) await saveFile(signed, words.signed);
  return signed;
}
