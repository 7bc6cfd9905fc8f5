import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const NEEDED_MAJOR = 24;

/** @returns {boolean} */
export function runsOnNeededNode() {
  return Number(process.versions.node.split('.')[0]) >= NEEDED_MAJOR;
}

/**
 * A Node that can run all of Tarifnik: this one if it is new enough, or else the one that npm installed for this
 * platform. We depend on those packages and not on `node`, which fetches them in an install script that npm may block.
 * @returns {string | undefined}
 */
export function neededNode() {
  if (runsOnNeededNode()) return process.execPath;
  const { platform, arch } = process;
  const name = `node-${platform.replace('win32', 'win')}-${arch}`;
  const binary = join(name, 'bin', platform === 'win32' ? 'node.exe' : 'node');
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, binary)).find((path) => existsSync(path));
}
