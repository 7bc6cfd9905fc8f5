import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { neededNode } from '../bin/bundled-node.js';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** Standard input and output belong to the command that is being prepared for. */
export const ASIDE = /** @type {['ignore', 2, 2]} */ (['ignore', 2, 2]);

/**
 * Runs a script under the Node that the tools need.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 * @returns {number} its exit status
 */
export function runNode(args, options) {
  const node = neededNode() ?? process.execPath;
  const env = { ...process.env, ...options.env, PATH: dirname(node) + delimiter + process.env.PATH };
  return spawnSync(node, args, { ...options, cwd: ROOT, env }).status ?? 1;
}

/**
 * A digest of the names and contents of files and folders in the checkout.
 * @param {string[]} paths
 * @returns {string}
 */
export function digestOf(paths) {
  const hash = createHash('sha256');
  /** @param {string} path */
  const add = (path) => {
    const found = statSync(join(ROOT, path), { throwIfNoEntry: false });
    if (found?.isDirectory()) for (const name of readdirSync(join(ROOT, path)).sort()) add(`${path}/${name}`);
    else if (found) hash.update(`${path}\0${found.size}\0`).update(readFileSync(join(ROOT, path)));
  };
  paths.forEach(add);
  return hash.digest('hex');
}

/**
 * @param {string} path
 * @returns {string | undefined}
 */
export function readIfThere(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/**
 * @param {string} lock
 * @returns {boolean}
 */
function isAbandoned(lock) {
  const pid = Number(readIfThere(lock));
  if (!pid) return Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > 10_000;
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'ESRCH';
  }
}

/**
 * Does some work while no other process does the work of that name in this checkout.
 * @param {string} name
 * @param {() => void} work
 * @returns {Promise<void>}
 */
export async function alone(name, work) {
  const lock = join(ROOT, 'dist', `.${name}.lock`);
  mkdirSync(dirname(lock), { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
      if (isAbandoned(lock)) rmSync(lock, { force: true });
      else await sleep(100 + Math.random() * 200);
    }
  }
  try {
    work();
  } finally {
    rmSync(lock, { force: true });
  }
}
