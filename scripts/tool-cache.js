import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tarifnik-development');

/**
 * Where a tool is kept for every clone of this user. Its name must change whenever its contents would.
 * @param {string} name
 * @returns {string}
 */
export function cachePath(name) {
  return join(CACHE, name);
}

/**
 * Fills a folder of the cache, once. It gets its name only when it is whole.
 * @param {string} name
 * @param {(folder: string, scratch: string) => void} fill is given two empty folders, of which the first is kept
 * @returns {string} the folder
 */
export function cached(name, fill) {
  const path = cachePath(name);
  if (existsSync(path)) return path;
  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(join(CACHE, '.making-'));
  try {
    const [folder, scratch] = [join(work, 'kept'), join(work, 'scratch')];
    mkdirSync(folder);
    mkdirSync(scratch);
    fill(folder, scratch);
    // Another process may have finished first.
    if (!existsSync(path)) renameSync(folder, path);
    return path;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
