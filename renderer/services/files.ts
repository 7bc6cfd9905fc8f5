import type { FileRef } from '../../shared/api/method.ts';
import { valueOf } from './api.ts';
import { bridge } from './bridge.ts';

export async function offerFile(file: File): Promise<FileRef> {
  return valueOf(await bridge.offerFile(file));
}

export async function readFile(file: FileRef): Promise<Uint8Array> {
  return valueOf(await bridge.readFile(file));
}

/** Answers false if the user cancelled. */
export async function saveFile(file: FileRef): Promise<boolean> {
  return valueOf(await bridge.saveFile(file));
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
