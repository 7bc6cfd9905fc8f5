import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { BRIEFLY_MS, moveFile } from './busy-file.ts';
import { discard, makeFolder, temporaryBeside } from './write-file.ts';

// A draft or an installed edition may be newer than any backup, so a repair needs a copy of its own to mend it from.

/** `drafts` has its second copies in `backups/copies/drafts`. */
export function secondCopiesOf(folder: string): string {
  return join(dirname(folder), 'backups', 'copies', basename(folder));
}

const copyOf = (path: string): string => join(secondCopiesOf(dirname(path)), basename(path));

/** Never fails, and is not flushed: the file itself is already on the disk. */
export function keepSecondCopy(path: string, content: string | Uint8Array): void {
  const temporary = temporaryBeside(copyOf(path));
  try {
    makeFolder(dirname(temporary));
    writeFileSync(temporary, content);
    moveFile(temporary, copyOf(path), BRIEFLY_MS);
  } catch {
    discard(temporary);
  }
}

export function dropSecondCopy(path: string): void {
  discard(copyOf(path));
}
