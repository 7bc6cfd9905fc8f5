import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const NEEDED_MAJOR = 24;

/**
 * On Windows, earlier releases remove nothing from a path with Cyrillic letters, or crash (nodejs/node#61067).
 * Of Node 25, this is the earliest release that was seen to be sound.
 * @type {Record<string, string | undefined>}
 */
const FIRST_SOUND_ON_WINDOWS = { 24: '24.13.1', 25: '25.6.1' };

/**
 * @param {string} [version]
 * @param {string} [platform]
 * @returns {boolean}
 */
export function runsOnNeededNode(version = process.versions.node, platform = process.platform) {
  const [major = 0, minor = 0, patch = 0] = version.split(/[.-]/).map(Number);
  const first = platform === 'win32' ? FIRST_SOUND_ON_WINDOWS[major] : undefined;
  const [, firstMinor = 0, firstPatch = 0] = first?.split('.').map(Number) ?? [];
  return major >= NEEDED_MAJOR && (minor - firstMinor || patch - firstPatch) >= 0;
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
