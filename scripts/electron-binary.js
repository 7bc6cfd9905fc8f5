import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNode } from './checkout.js';

const FOLDER = join(ROOT, 'node_modules', 'electron');
const TRIED = join(FOLDER, '.download-tried');
const PATIENCE_MS = 180_000;

/**
 * Electron's binary comes from outside the package registry, which many offices block. So it is tried once, and
 * only where there is a screen for its window. Without it the workstation opens in a browser.
 * @returns {void}
 */
export function fetchElectron() {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!hasDisplay || existsSync(join(FOLDER, 'path.txt')) || existsSync(TRIED)) return;
  console.error('Downloading Electron…');
  writeFileSync(TRIED, '');
  if (runNode([join(FOLDER, 'install.js')], { stdio: 'ignore', timeout: PATIENCE_MS }) !== 0) {
    console.error('Electron could not be downloaded, so a browser is used. To try again: npx install-electron');
  }
}
