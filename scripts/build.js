import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { alone, ASIDE, digestOf, readIfThere, ROOT, runNode } from './checkout.js';

const STAGING = join(ROOT, 'dist', '.staging');
const SETTINGS = ['package-lock.json', 'vite.config.ts', 'tsconfig.json', 'scripts/build.js'];

/**
 * @param {string} part
 * @returns {string[]}
 */
function vite(part) {
  return [
    'node_modules/vite/bin/vite.js',
    'build',
    '--configLoader=native',
    `--mode=${part}`,
    `--outDir=${join(STAGING, part)}`,
  ];
}

/** Each folder of `dist`: what it is made from, and the script that makes it. */
const PARTS = {
  main: { sources: ['main', 'shared'], script: vite('main') },
  preload: { sources: ['main/hosts/electron'], script: vite('preload') },
  renderer: { sources: ['renderer', 'shared', 'resources/icons'], script: vite('renderer') },
  tariffs: { sources: ['resources/tariffs', 'main/tariffs', 'shared'], script: ['scripts/build-tariffs.js', STAGING] },
};

/** @typedef {keyof typeof PARTS} Part */

/**
 * Builds beside the old folder and then swaps, so that a failed or killed build is never taken for a finished one.
 * @param {Part} part
 * @returns {Promise<void>}
 */
async function buildPart(part) {
  const { sources, script } = PARTS[part];
  const folder = join(ROOT, 'dist', part);
  const stamp = join(ROOT, 'dist', `.${part}.digest`);
  const digest = digestOf([...sources, ...SETTINGS]);
  /** @returns {boolean} */
  const isFresh = () => readIfThere(stamp) === digest && existsSync(folder);
  if (isFresh()) return;
  await alone('build', () => {
    if (isFresh()) return;
    const next = join(STAGING, part);
    rmSync(next, { recursive: true, force: true });
    const status = runNode(script, { stdio: ASIDE, env: { NODE_ENV: 'production' } });
    if (status !== 0) throw new Error(`The build of dist/${part} failed.`);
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
