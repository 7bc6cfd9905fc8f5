import type { Failure } from '../wording/user-error.ts';
import type { FileRef } from './method.ts';

export type Answer<Output = unknown> = { ok: true; value: Output } | { ok: false; failure: Failure };

/** What the desktop's native menu can ask of the page. */
export type MenuCommand =
  | 'new-quote'
  | 'open-sheet'
  | 'archive'
  | 'overview'
  | 'portfolios'
  | 'tariffs'
  | 'base-rates'
  | 'settings'
  | 'backup'
  | 'save-diagnostics'
  | 'undo'
  | 'redo';

/** All that the renderer knows of its host. Electron's preload gives it as `window.tarifnik`; a browser uses HTTP. */
export interface Bridge {
  call(method: string, input: unknown): Promise<Answer>;
  /** Hands a picked or dropped file to the main process. */
  offerFile(file: File): Promise<Answer<FileRef>>;
  readFile(file: FileRef): Promise<Answer<Uint8Array>>;
  /** Answers false if the user cancelled. */
  saveFile(file: FileRef): Promise<Answer<boolean>>;
  /** Returns the function that stops listening. */
  onMenu(listener: (command: MenuCommand) => void): () => void;
}
