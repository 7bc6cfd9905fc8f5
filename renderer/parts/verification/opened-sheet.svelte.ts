import type { FileRef } from '../../../shared/api/method.ts';
import { go } from '../../services/router.svelte.ts';

export interface OpenedFile {
  file: FileRef;
  /** Set on an answer that was signed just now and has to be saved. */
  signedHere?: { signature?: FileRef };
}

let opened = $state.raw<OpenedFile>();

/** It outlives the screen, so that a look at the settings loses neither the sheet nor an answer that is not saved yet. */
export function openedFile(): OpenedFile | undefined {
  return opened;
}

export function verifyFile(file: FileRef, signedHere?: OpenedFile['signedHere']): void {
  opened = { file, signedHere };
  go({ name: 'verify' });
}
