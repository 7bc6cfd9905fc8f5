import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { showNumber } from '../../shared/formats/show-number.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { fileError } from './file-error.ts';
import { refuseReservedName } from './file-name.ts';

export const MEGABYTE = 1024 * 1024;
const CHUNK = 64 * 1024;

export function tooLarge(name: string, maxBytes: number): UserError {
  const megabytes = maxBytes / MEGABYTE;
  return new UserError(
    'file-too-large',
    {
      ru: `Файл «${name}» слишком большой: допускается не более ${showNumber(megabytes, 'ru')} МБ.`,
      en: `The file “${name}” is too large: the limit is ${showNumber(megabytes, 'en')} MB.`,
    },
    { kind: 'unusable' },
  );
}

/** Reads a whole file, and refuses a larger one without reading it. Pipes, which have no size, are counted as read. */
export function readFileUpTo(path: string, maxBytes: number): Buffer {
  refuseReservedName(path);
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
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
  } catch (error) {
    throw fileError(error, 'read', path);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
