import type { Failure } from '../wording/user-error.ts';
import type { FileRef } from './method.ts';

export type Answer<Output = unknown> = { ok: true; value: Output } | { ok: false; failure: Failure };

/** What the desktop can ask of the page: its menu's commands, and `save-work` as the user logs off. */
export type MenuCommand =
  | 'new-quote'
  | 'open-sheet'
  | 'archive'
  | 'overview'
  | 'portfolios'
  | 'tariffs'
  | 'base-rates'
  | 'settings'
  | 'client-view'
  | 'backup'
  | 'save-diagnostics'
  | 'save-work'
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
  /** Shows in the system's file manager where a file was saved. A browser has its own list of downloads. */
  showSaved?: (file: FileRef) => Promise<Answer<void>>;
  /** Prints the page through the system's dialog. To cancel is no failure. */
  print(): Promise<Answer<void>>;
  /** Returns the function that stops listening. */
  onMenu(listener: (command: MenuCommand) => void): () => void;
}
