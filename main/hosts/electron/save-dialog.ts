import { dialog, shell, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { fileError } from '../../storage/file-error.ts';
import { discard, putInPlace, temporaryBeside } from '../../storage/write-file.ts';
import { requireRoomFor } from '../../workstation/backups/backups.ts';
import type { Session } from '../session.ts';
import { recallSaveFolder, rememberSaveFolder } from './save-folder.ts';

/** Linux's dialog adds no ending to a typed name. Nor do we, if that would replace a file unasked. */
function withEnding(path: string, ending: string): string {
  return /\.[a-z]\w*$/i.test(path) || existsSync(path + ending) ? path : path + ending;
}

async function copyWhole(source: string, path: string): Promise<void> {
  const temporary = temporaryBeside(path);
  try {
    await copyFile(source, temporary);
    putInPlace(temporary, path);
  } catch (error) {
    discard(temporary);
    throw fileError(error, 'write', path);
  }
}

/** The system's “Save as”, which opens where the last file was saved. */
export class SaveDialog {
  readonly #window: BrowserWindow;
  readonly #session: Session;
  /** Where each file was last saved. */
  readonly #copies = new Map<string, string>();

  constructor(window: BrowserWindow, session: Session) {
    this.#window = window;
    this.#session = session;
  }

  /** False if the user cancelled. A failed copy leaves an older file of that name as it was. */
  async saveCopyOf(source: string): Promise<boolean> {
    const extension = extname(source).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      defaultPath: join(await recallSaveFolder(), basename(source)),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return false;
    const path = withEnding(filePath, extname(source));
    await requireRoomFor(source, path, this.#session.services);
    await this.#session.finishBeforeClosing(copyWhole(source, path));
    this.#copies.set(source, path);
    rememberSaveFolder(dirname(path));
    return true;
  }

  showCopyOf(source: string): void {
    const copy = this.#copies.get(source);
    if (!copy) return;
    // Where Linux's file manager cannot select a file, `showItemInFolder` opens the folder above the right one.
    if (process.platform === 'linux') void shell.openPath(dirname(copy));
    else shell.showItemInFolder(copy);
  }
}
