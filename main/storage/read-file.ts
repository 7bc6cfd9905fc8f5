import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { showNumber } from '../../shared/formats/show-number.ts';
import { unusable, UserError } from '../../shared/wording/user-error.ts';
import { onDisk } from './file-error.ts';
import { refuseReservedName } from './file-name.ts';

export const MEGABYTE = 1024 * 1024;
const CHUNK = 64 * 1024;

export function tooLarge(name: string, maxBytes: number): UserError {
  const megabytes = maxBytes / MEGABYTE;
  return unusable('file-too-large', {
    ru: `Файл «${name}» слишком большой: допускается не более ${showNumber(megabytes, 'ru')} МБ.`,
    en: `The file “${name}” is too large: the limit is ${showNumber(megabytes, 'en')} MB.`,
  });
}

function reading(path: string, read: (file: number) => Buffer): Buffer {
  return onDisk('read', path, () => {
    const file = openSync(path, 'r');
    try {
      return read(file);
    } finally {
      closeSync(file);
    }
  });
}

export function readFileStart(path: string, length: number): Buffer {
  const start = Buffer.alloc(length);
  return reading(path, (file) => start.subarray(0, readSync(file, start)));
}

/** Reads a whole file, and refuses a larger one without reading it. Pipes, which have no size, are counted as read. */
export function readFileUpTo(path: string, maxBytes: number): Buffer {
  refuseReservedName(path);
  return reading(path, (file) => {
    if (fstatSync(file).size > maxBytes) throw tooLarge(path, maxBytes);
    const chunks: Buffer[] = [];
    for (let total = 0; total <= maxBytes;) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      const length = readSync(file, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    throw tooLarge(path, maxBytes);
  });
}

/** A file that the program wrote itself. Undefined if it is not JSON. */
export function readJsonFile(path: string, maxBytes: number): unknown {
  const text = new TextDecoder().decode(readFileUpTo(path, maxBytes));
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
