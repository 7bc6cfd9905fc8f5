import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const NEEDED_MAJOR = 24;

/** @returns {boolean} */
export function runsOnNeededNode() {
  return Number(process.versions.node.split('.')[0]) >= NEEDED_MAJOR;
}

/**
 * A Node that can run all of Tarifnik: this one if it is new enough, or else the one in the `node` package.
 * @returns {string | undefined}
 */
export function neededNode() {
  if (runsOnNeededNode()) return process.execPath;
  const binary = join('node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  return folders.map((folder) => join(folder, binary)).find((path) => existsSync(path));
}
