import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { FileRef } from '../../shared/api/method.ts';
import { unusable } from '../../shared/wording/user-error.ts';
import { discardFolder } from './busy-file.ts';
import { fileError } from './file-error.ts';
import { safeFileName } from './file-name.ts';
import { namesIn } from './folder-entries.ts';
import { makeScratchFolder } from './write-file.ts';

const FILES_KEPT = 500;
const PREFIX = 'tarifnik-held-';
const HELD_FOLDER = new RegExp(`^${PREFIX}(\\d+)-\\w{6}$`);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the files of workstations that were killed, since they may hold clients' data. */
export function sweepHeldFiles(): void {
  for (const name of namesIn(tmpdir(), HELD_FOLDER)) {
    if (!isRunning(Number(HELD_FOLDER.exec(name)?.[1]))) discardFolder(join(tmpdir(), name));
  }
}

/** Leaves only the name of a held file in a message: the user has never seen its folder. */
export function withoutHeldFolders(words: string): string {
  const [first, ...rest] = words.split(join(tmpdir(), PREFIX));
  return first + rest.map((part) => part.replace(/^\d+-\w{6}[\\/]/, '')).join('');
}

/**
 * Files on their way to or from the page, which knows each by a `FileRef`. They stand in the system's temporary
 * folder, so that a sheet or a backup can be saved even when the data folder is full or read-only.
 */
export class HeldFiles {
  /** Least recently used first. */
  readonly #paths = new Map<string, string>();

  pathOf({ id }: Pick<FileRef, 'id'>): string {
    const path = this.#paths.get(id);
    if (path === undefined) {
      throw unusable('file-not-held', {
        ru: 'Этот файл больше не доступен. Выберите или создайте его заново.',
        en: 'This file is no longer available. Choose it or make it again.',
      });
    }
    this.#paths.delete(id);
    this.#paths.set(id, path);
    return path;
  }

  /** A fresh path to write, alone in a folder that only this user can read. */
  create(name: string): { ref: FileRef; path: string } {
    const ref = { id: crypto.randomUUID(), name: safeFileName(name) };
    const path = join(makeScratchFolder(`${PREFIX}${process.pid}-`), ref.name);
    this.#paths.set(ref.id, path);
    for (const id of this.#paths.keys()) {
      if (this.#paths.size <= FILES_KEPT) break;
      this.release({ id });
    }
    return { ref, path };
  }

  hold(name: string, bytes: Uint8Array | string): FileRef {
    const { ref, path } = this.create(name);
    try {
      writeFileSync(path, bytes);
    } catch (error) {
      this.release(ref);
      throw fileError(error, 'write', path);
    }
    return ref;
  }

  release({ id }: Pick<FileRef, 'id'>): void {
    const path = this.#paths.get(id);
    this.#paths.delete(id);
    if (path !== undefined) discardFolder(dirname(path));
  }

  close(): void {
    for (const id of this.#paths.keys()) this.release({ id });
  }
}
