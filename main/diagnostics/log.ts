import { appendFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BRIEFLY_MS, moveFile } from '../storage/busy-file.ts';
import { makeFolder } from '../storage/write-file.ts';
import { describeFault } from './describe-fault.ts';

const MAX_FILE_BYTES = 256 * 1024;
/** Newest first. */
const FILE_NAMES = ['tarifnik.log', 'tarifnik.1.log', 'tarifnik.2.log'] as const;

/** A rotating log that a user can send to support: it holds the program's own words and never a client's data. */
export class Log {
  readonly #folder: string;

  constructor(dataFolder: string) {
    this.#folder = join(dataFolder, 'logs');
  }

  /** Only for fixed words, method names and codes. */
  event(words: string): void {
    this.#append(words);
  }

  bug(error: unknown): void {
    if (process.env.TARIFNIK_DEBUG) console.error(error);
    this.#append(`bug ${describeFault(error)}`);
  }

  /** Oldest line first. */
  read(): string {
    return FILE_NAMES.map((name) => join(this.#folder, name))
      .filter((path) => existsSync(path))
      .reduce((later, path) => readFileSync(path, 'utf8') + later, '');
  }

  #append(entry: string): void {
    const path = join(this.#folder, FILE_NAMES[0]);
    try {
      makeFolder(this.#folder);
      appendFileSync(path, `${new Date().toISOString()} ${entry}\n`);
      if (statSync(path).size > MAX_FILE_BYTES) this.#rotate();
    } catch {
      // A full or read-only disk must not turn one failure into two.
    }
  }

  #rotate(): void {
    FILE_NAMES.map((name) => join(this.#folder, name)).reduceRight((older, path) => {
      if (existsSync(path)) moveFile(path, older, BRIEFLY_MS);
      return path;
    });
  }
}
