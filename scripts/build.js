import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { alone, ASIDE, digestOf, readIfThere, ROOT, runNode } from './checkout.js';

const SETTINGS = ['package-lock.json', 'vite.config.ts', 'tsconfig.json'];

/** Each folder of `dist`, and the source it is made from. */
const PARTS = {
  main: ['main', 'shared'],
  renderer: ['renderer', 'shared', 'resources/icons'],
};

/** @typedef {keyof typeof PARTS} Part */

/**
 * Builds beside the old folder and then swaps, so that a failed or killed build is never taken for a finished one.
 * @param {Part} part
 * @returns {Promise<void>}
 */
async function buildPart(part) {
  const folder = join(ROOT, 'dist', part);
  const stamp = join(ROOT, 'dist', `.${part}.digest`);
  const digest = digestOf([...PARTS[part], ...SETTINGS]);
  const isFresh = () => readIfThere(stamp) === digest && existsSync(folder);
  if (isFresh()) return;
  await alone('build', () => {
    if (isFresh()) return;
    const next = join(ROOT, 'dist', `.${part}.next`);
    const vite = [
      'node_modules/vite/bin/vite.js',
      'build',
      '--mode',
      part,
      '--outDir',
      next,
      '--configLoader',
      'native',
    ];
    if (runNode(vite, ASIDE, { NODE_ENV: 'production' }) !== 0) throw new Error(`The build of dist/${part} failed.`);
    rmSync(stamp, { force: true });
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    renameSync(next, folder);
    writeFileSync(stamp, digest);
  });
}

/**
 * Builds the parts whose source has changed.
 * @param {Part[]} [parts]
 * @returns {Promise<void>}
 */
export async function build(parts = /** @type {Part[]} */ (Object.keys(PARTS))) {
  for (const part of parts) await buildPart(part);
}
