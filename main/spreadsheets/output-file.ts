import { closeSync, openSync, writeFileSync } from 'node:fs';
import { fileError } from '../storage/file-error.ts';
import { discard, putInPlace, temporaryBeside } from '../storage/write-file.ts';

export type Append = (content: string | Uint8Array) => void;

/** Writes a file piece by piece. It appears under its name only when whole; if `fill` throws, nothing is left. */
export async function writeInPieces<Outcome>(
  path: string,
  fill: (append: Append) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const onDisk = <Value>(action: () => Value): Value => {
    try {
      return action();
    } catch (error) {
      throw fileError(error, 'write', path);
    }
  };
  const temporary = temporaryBeside(path);
  const file = onDisk(() => openSync(temporary, 'wx'));
  try {
    let outcome: Outcome;
    try {
      outcome = await fill((content) => onDisk(() => writeFileSync(file, content)));
    } finally {
      onDisk(() => closeSync(file));
    }
    onDisk(() => putInPlace(temporary, path));
    return outcome;
  } catch (error) {
    discard(temporary);
    throw error;
  }
}
