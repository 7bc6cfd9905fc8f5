import { readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';

/** The names in a folder that may not exist yet, in order. */
export function namesIn(folder: string, pattern: RegExp): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => pattern.test(name))
      .sort();
  } catch {
    return [];
  }
}

function isSameEntry(one: string, other: string): boolean {
  try {
    const [a, b] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

/** True also through a link, for a name in another case, and before the file exists. */
export function isSameFile(one: string, other: string): boolean {
  const sameName = basename(one).toLowerCase() === basename(other).toLowerCase();
  return isSameEntry(one, other) || (sameName && isSameEntry(dirname(one), dirname(other)));
}
