import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { neededNode } from '../bin/bundled-node.js';
import { alone, ASIDE, readIfThere, ROOT } from './checkout.js';

const INSTALL =
  'npm install --prefix=. --no-save --include=dev --include=optional --ignore-scripts --no-audit --no-fund --loglevel=error';

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return JSON.parse(readIfThere(join(ROOT, lockFile)) ?? '{}').packages ?? {};
}

/** @returns {boolean} */
function isInstalled() {
  // npm writes this record last, so an interrupted install does not count.
  const installed = packagesIn('node_modules/.package-lock.json');
  const isThere = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  return isThere && existsSync(join(ROOT, 'node_modules', 'vite')) && neededNode() !== undefined;
}

/**
 * Installs the locked packages unless they are there. None needs its install script: SQLite comes prebuilt.
 * @returns {Promise<void>}
 */
export async function install() {
  if (isInstalled()) return;
  await alone('install', () => {
    if (isInstalled()) return;
    console.error('Installing packages…');
    // `npm install --global` from a git address, and `npm pack --dry-run`, pass their flags down to this script.
    const env = { ...process.env, npm_config_global: '', npm_config_dry_run: '', npm_config_allow_scripts: '' };
    // Through a shell, since npm is a batch file on Windows.
    const { status } = spawnSync(INSTALL, { cwd: ROOT, stdio: ASIDE, shell: true, env });
    if (status !== 0) throw new Error('The packages could not be installed. The messages above say why.');
    if (!neededNode()) throw new Error('No Node.js 24 is bundled for this platform. Install it, and try again.');
  });
}
