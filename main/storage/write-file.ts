import { tmpdir } from 'node:os';
import { closeSync, fsyncSync, mkdirSync, mkdtempSync, openSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unusable } from '../../shared/wording/user-error.ts';
import { BRIEFLY_MS, moveFile, onceFree, removeFile } from './busy-file.ts';
import { fileError, onDisk } from './file-error.ts';
import { refuseReservedName } from './file-name.ts';

/** An unused name beside `path`, for writing a file that `putInPlace` will then move. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.tarifnik-${crypto.randomUUID()}.tmp`);
}

function flush(path: string, flags: string): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Moving a file onto a device or a pipe would replace it, not write to it. */
function refuseDevice(path: string): void {
  refuseReservedName(path);
  const target = statSync(path, { throwIfNoEntry: false });
  if (!target || target.isFile() || target.isDirectory()) return;
  const text = {
    ru: `Не удалось записать «${path}»: это устройство или канал. Укажите обычный файл.`,
    en: `Cannot write “${path}”: it is a device or a pipe. Name an ordinary file.`,
  };
  throw unusable('file-unwritable', text);
}

/** Moves a finished file onto its name so that a power cut leaves either the old file or the new one. */
export function putInPlace(temporary: string, path: string): void {
  refuseDevice(path);
  onceFree(() => flush(temporary, 'r+'));
  moveFile(temporary, path);
  try {
    flush(dirname(path), 'r');
  } catch {
    // Windows and some removable drives cannot flush a folder; the file itself is already on the disk.
  }
}

/** Removes a temporary file if it can: a failure here must not hide the failure that led to it. */
export function discard(temporary: string): void {
  try {
    removeFile(temporary, BRIEFLY_MS);
  } catch {
    // Left behind, and harmless.
  }
}

/** Has `write` make the file under another name, and puts it in place only if that succeeds. */
export function writeBeside(path: string, write: (temporary: string) => void): void {
  const temporary = temporaryBeside(path);
  try {
    write(temporary);
    putInPlace(temporary, path);
  } catch (error) {
    discard(temporary);
    throw fileError(error, 'write', path);
  }
}

/** Writes all of a file or none of it. */
export function writeWhole(path: string, content: string | Uint8Array, mode = 0o666): void {
  writeBeside(path, (temporary) => writeFileSync(temporary, content, { mode, flag: 'wx' }));
}

export type Append = (content: string | Uint8Array) => void;

/** Writes a file piece by piece. It appears under its name only when whole; if `fill` throws, nothing is left. */
export async function writeInPieces<Outcome>(
  path: string,
  fill: (append: Append) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const temporary = temporaryBeside(path);
  const file = onDisk('write', path, () => openSync(temporary, 'wx'));
  try {
    let outcome: Outcome;
    try {
      outcome = await fill((content) => onDisk('write', path, () => writeFileSync(file, content)));
    } finally {
      onDisk('write', path, () => closeSync(file));
    }
    onDisk('write', path, () => putInPlace(temporary, path));
    return outcome;
  } catch (error) {
    discard(temporary);
    throw error;
  }
}

/** A new folder among the system's temporary files, which only this user can read. */
export function makeScratchFolder(prefix: string): string {
  return onDisk('write', tmpdir(), () => mkdtempSync(join(tmpdir(), prefix)));
}

/** Makes a folder, and those above it, for this user alone. */
export function makeFolder(path: string): void {
  refuseReservedName(path);
  onDisk('write', path, () => {
    // Asked to make the root of a drive, Windows answers EPERM, not that it is there.
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
    mkdirSync(path, { recursive: true, mode: 0o700 });
  });
}
