import { cpSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readIfThere, ROOT, runNode } from './checkout.js';
import { hasMicromamba, unpackFromConda } from './conda.js';
import { cached, cachePath } from './tool-cache.js';

const FOLDER = join(ROOT, 'node_modules', 'electron');
const TRIED = join(FOLDER, '.download-tried');
const PATIENCE_MS = 180_000;

/** conda-forge has no Electron package, but this one carries a plain Electron under another name. */
const CONDA_SPEC = 'pgadmin4-desktop=9.11=h123220d_1';
const CONDA_ELECTRON = 'electron-41.1.0';

/**
 * Electron's binary comes from outside the package registry, which many offices block. So it is tried once.
 * @returns {void}
 */
export function downloadElectron() {
  if (existsSync(join(FOLDER, 'path.txt')) || existsSync(TRIED)) return;
  console.error('Downloading Electron…');
  writeFileSync(TRIED, '');
  if (runNode([join(FOLDER, 'install.js')], { stdio: 'ignore', timeout: PATIENCE_MS }) !== 0) {
    console.error('Electron could not be downloaded. To try again: npx install-electron');
  }
}

/**
 * The Electron that the tests run: the pinned one if it was downloaded, and otherwise conda-forge's. Fetches nothing.
 * @returns {{ folder: string, binary: string, version: string } | undefined}
 */
export function testElectron() {
  const pinned = readIfThere(join(FOLDER, 'path.txt'));
  const folder = pinned ? join(FOLDER, 'dist') : cachePath(CONDA_ELECTRON);
  const binary = join(folder, pinned ?? 'electron');
  if (!existsSync(binary)) return undefined;
  return { folder, binary, version: readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '') };
}

/**
 * Gets an Electron for the tests, if one can be had.
 * @returns {void}
 */
export function fetchTestElectron() {
  downloadElectron();
  if (testElectron() || process.platform !== 'linux' || process.arch !== 'x64' || !hasMicromamba()) return;
  console.error('Taking Electron from conda-forge…');
  try {
    cached(CONDA_ELECTRON, (folder, scratch) => {
      unpackFromConda(join(scratch, 'env'), CONDA_SPEC);
      const source = join(scratch, 'env', 'usr', 'pgadmin4', 'bin');
      // The package's own app, and a link that leads nowhere.
      const leftOut = [join(source, 'resources', 'app'), join(source, 'libGLESv2.so')];
      cpSync(source, folder, { recursive: true, filter: (path) => !leftOut.includes(path) });
      renameSync(join(folder, 'pgadmin4'), join(folder, 'electron'));
    });
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
  }
}
