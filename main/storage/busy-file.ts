import { lstatSync, readdirSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

// On Windows an antivirus or an indexer opens each new file for a moment, and until it lets go the file can be neither
// moved nor removed. So every move and removal in the product goes through here.

/** A file that is open in Excel fails in the same way and stays so, and the user waits this long to be told. */
const PATIENCE_MS = 5000;
/** For tidying up, which can be left undone and must not hold up the work. */
export const BRIEFLY_MS = 300;
const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 250;

function mayPass(error: unknown): boolean {
  const codes = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES', 'ENOTEMPTY'] : ['EBUSY'];
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Tries again while another program holds the file. It blocks, since its callers may hold the archive's lock. */
export function onceFree<Outcome>(action: () => Outcome, patienceMs = PATIENCE_MS): Outcome {
  for (let waited = 0; ;) {
    try {
      return action();
    } catch (error) {
      if (waited >= patienceMs || !mayPass(error)) throw error;
    }
    const pause = Math.min(waited + FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    waited += pause;
  }
}

export function moveFile(from: string, to: string, patienceMs?: number): void {
  onceFree(() => renameSync(from, to), patienceMs);
}

/** Not by `rmSync`: on Windows it can crash the process where it should throw, if the path has Cyrillic letters. */
function removeEntry(remove: typeof unlinkSync, path: string): void {
  try {
    remove(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}

function removeTree(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return removeEntry(unlinkSync, path);
  for (const name of readdirSync(path)) removeTree(join(path, name));
  removeEntry(rmdirSync, path);
}

/** A file that is not there is no failure. */
export function removeFile(path: string, patienceMs?: number): void {
  onceFree(() => removeEntry(unlinkSync, path), patienceMs);
}

/** Removes a scratch folder if it can: the work that was done in it is good all the same. */
export function discardFolder(path: string): void {
  try {
    onceFree(() => removeTree(path), BRIEFLY_MS);
  } catch {
    // Still open somewhere, or another user's.
  }
}
