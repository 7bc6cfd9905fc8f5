import { createHash } from 'node:crypto';

/** Drops the byte-order mark and makes line ends LF, so that a file has one fingerprint on every system. */
export function normalizeSource(source: string): string {
  return source
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .toWellFormed();
}

/** SHA-256 of the text as UTF-8, in hex. */
export function fingerprintOf(normalized: string): string {
  return createHash('sha256').update(normalized, 'utf8').digest('hex');
}
