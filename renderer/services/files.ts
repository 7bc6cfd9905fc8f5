import type { FileRef } from '../../shared/api/method.ts';
import type { Text } from '../../shared/wording/text.ts';
import { valueOf } from './api.ts';
import { bridge } from './bridge.ts';
import { t } from './language.svelte.ts';
import { toast } from './toasts.svelte.ts';
import { words } from './words.ts';

export async function offerFile(file: File): Promise<FileRef> {
  return valueOf(await bridge.offerFile(file));
}

export async function readFile(file: FileRef): Promise<Uint8Array> {
  return valueOf(await bridge.readFile(file));
}

/** Saves a file and says so, in the caller's words if it has any. Answers false if the user cancelled. */
export async function saveFile(file: FileRef, message?: Text): Promise<boolean> {
  if (!valueOf(await bridge.saveFile(file))) return false;
  const { showSaved } = bridge;
  const action = showSaved && { label: t(words.showInFolder), run: async () => valueOf(await showSaved(file)) };
  // A browser announces its downloads itself.
  if (message || action) toast(t(message ?? words.fileSaved), { action });
  return true;
}

/** Opens the system's file dialog. `accept` lists endings: `.csv,.xlsx`. Answers no files if the user cancelled. */
export function chooseFiles(accept: string, multiple = false): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export async function pickFile(accept: string): Promise<FileRef | undefined> {
  const [file] = await chooseFiles(accept);
  return file && offerFile(file);
}
