import { dialog, type BrowserWindow } from 'electron';
import { copyFile } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import type { Archive } from '../../archive/archive.ts';
import { fileError } from '../../storage/file-error.ts';
import { discard, putInPlace, temporaryBeside } from '../../storage/write-file.ts';

/** The system's “Save as”, which opens where the last file was saved. */
export class SaveDialog {
  readonly #window: BrowserWindow;
  readonly #archive: Archive;
  #folder = '';

  constructor(window: BrowserWindow, archive: Archive) {
    this.#window = window;
    this.#archive = archive;
  }

  /** False if the user cancelled. A failed copy leaves an older file of that name as it was. */
  async saveCopyOf(source: string): Promise<boolean> {
    const extension = extname(source).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      defaultPath: join(this.#folder, basename(source)),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return false;
    this.#archive.refuseOwnFile(filePath);
    const temporary = temporaryBeside(filePath);
    try {
      await copyFile(source, temporary);
      putInPlace(temporary, filePath);
    } catch (error) {
      discard(temporary);
      throw fileError(error, 'write', filePath);
    }
    this.#folder = dirname(filePath);
    return true;
  }
}
