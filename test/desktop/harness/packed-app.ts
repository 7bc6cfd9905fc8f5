import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from '../../../scripts/build.js';
import { alone, digestOf, readIfThere, ROOT } from '../../../scripts/checkout.js';
import { testElectron } from '../../../scripts/electron-binary.js';
import { canHaveLinuxSqlite } from '../../../scripts/linux-sqlite.js';

const OUTPUT = join(ROOT, 'release', 'for-tests');
const STAMP = join(OUTPUT, 'digest');
const PACKED_FROM = [
  ...['main', 'preload', 'renderer', 'tariffs'].map((part) => `dist/${part}`),
  ...['resources', 'scripts', 'electron-builder.yml', 'package.json', 'package-lock.json'],
];

export const PLATFORM =
  process.platform === 'win32'
    ? { flag: '--win', folder: 'win-unpacked', program: 'Tarifnik.exe' }
    : { flag: '--linux', folder: 'linux-unpacked', program: 'tarifnik-desktop' };

/** A folder that `npm run dist` has already packed, to be tested as it is. */
const GIVEN = process.env.TARIFNIK_PACKED_APP;

export const canPack = Boolean(GIVEN || (testElectron() && (process.platform === 'win32' || canHaveLinuxSqlite())));

/** The folder of the app as users get it, fuses and all. It is packed again only when what goes into it has changed. */
export async function packedApp() {
  if (GIVEN) return resolve(GIVEN);
  const electron = testElectron();
  if (!electron) throw new Error('There is no Electron to pack the app with. `npm test` fetches one.');
  await build();
  const folder = join(OUTPUT, PLATFORM.folder);
  const digest = `${electron.version} ${digestOf(PACKED_FROM)}`;
  await alone('pack', () => {
    if (readIfThere(STAMP) === digest && existsSync(folder)) return;
    rmSync(OUTPUT, { recursive: true, force: true });
    const settings = { electronDist: electron.folder, electronVersion: electron.version, 'directories.output': OUTPUT };
    const args = [PLATFORM.flag, '--x64', '--dir', ...Object.entries(settings).map((pair) => `-c.${pair.join('=')}`)];
    execFileSync(process.execPath, ['scripts/run.js', 'dist', ...args], { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' });
    writeFileSync(STAMP, digest);
  });
  return folder;
}

/** Puts the packed app where any user can run it, since the checkout may be closed to them. Gives its program. */
export async function installApp(folder: string) {
  const source = `${await packedApp()}/.`;
  // Links save copying 300 MB, but cannot cross disks.
  if (spawnSync('cp', ['-al', source, folder]).status !== 0) execFileSync('cp', ['-a', source, folder]);
  execFileSync('chmod', ['-R', 'a+rX', folder]);
  return join(folder, PLATFORM.program);
}
