// electron-builder's hook. What it leaves in dist/linux, electron-builder.yml packs in place of the prebuilt binary.
import { copyFileSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { Arch } from 'electron-builder';
import { ROOT } from './checkout.js';
import { linuxSqlite } from './linux-sqlite.js';

/**
 * @param {import('electron-builder').AfterPackContext} context
 * @returns {void}
 */
export function beforePack({ electronPlatformName, arch }) {
  if (electronPlatformName !== 'linux') return;
  if (arch !== Arch.x64) throw new Error(`The Linux packages are for x64 only, not ${Arch[arch]}.`);
  const folder = join(ROOT, 'dist', 'linux');
  // Another packing may be reading the file.
  const next = join(ROOT, 'dist', `.linux-sqlite-${process.pid}`);
  mkdirSync(folder, { recursive: true });
  copyFileSync(linuxSqlite(), next);
  renameSync(next, join(folder, 'linux-x64.node'));
}
