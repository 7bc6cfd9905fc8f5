import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { neededNode } from '../bin/bundled-node.js';
import { alone, ASIDE, readIfThere, ROOT } from './checkout.js';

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
 * @param {string} command
 * @returns {void}
 */
function npm(command) {
  // `npm install --global` from a git address, and `npm pack --dry-run`, pass their flags down to this script.
  const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' };
  // Through a shell, since npm is a batch file on Windows. The command is always our own.
  const { status } = spawnSync(`npm ${command} --loglevel=error`, { cwd: ROOT, stdio: ASIDE, shell: true, env });
  if (status !== 0) throw new Error(`“npm ${command}” failed. Its messages above say why.`);
}

/**
 * Installs the locked packages unless they are there. Of all their install scripts only one is needed: the one
 * that fetches Node 24. SQLite comes prebuilt, so no compiler is.
 * @returns {Promise<void>}
 */
export async function install() {
  if (isInstalled()) return;
  await alone('install', () => {
    if (isInstalled()) return;
    console.error('Installing packages…');
    npm('install --prefix . --no-save --include=dev --ignore-scripts --no-audit --no-fund');
    npm('rebuild node --prefix . --ignore-scripts=false');
  });
}
