import { extractAll, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { beforeAll, describe, expect, test } from 'vitest';
import { PACKAGE_ROOT, resourcePath } from '../../main/storage/places.ts';
import { build } from '../../scripts/build.js';
import { canHaveLinuxSqlite, linuxSqlite } from '../../scripts/linux-sqlite.js';
import { temporaryFolder } from '../support/folders.ts';
import { pdfsig } from '../support/keys.ts';
import { canRunWith } from '../support/programs.ts';
import { pack } from './pack.ts';

/** As Electron's documentation gives it: the sentinel, version 1, and nine fuses, here all on. */
const FUSE_WIRE = Buffer.from('dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09111111111');

const PLATFORMS = [
  { flag: '--win', folder: 'win-unpacked', program: 'Tarifnik.exe', sqlite: 'win32-x64.node' },
  { flag: '--linux', folder: 'linux-unpacked', program: 'tarifnik-desktop', sqlite: 'linux-x64.node' },
];

/** An Electron folder whose programs hold nothing but fuses. */
function standInElectron() {
  const folder = temporaryFolder();
  for (const name of ['resources', 'locales']) mkdirSync(join(folder, name));
  for (const name of ['en-US.pak', 'ru.pak', 'de.pak']) writeFileSync(join(folder, 'locales', name), '');
  const program = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(program);
  const version = Resource.VersionInfo.createEmpty();
  version.setStringValue({ lang: 1033, codepage: 1200 }, 'ProductName', 'Electron');
  version.outputToResourceEntries(resources.entries);
  resources.outputResource(program);
  program.setExtraData(FUSE_WIRE);
  writeFileSync(join(folder, 'electron.exe'), Buffer.from(program.generate()));
  writeFileSync(join(folder, 'electron'), FUSE_WIRE);
  return folder;
}

const { packages } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package-lock.json'), 'utf8'));
const nameOf = (path) => /.*node_modules\/((?:@[^/]+\/)?[^/@]+)/.exec(path)?.[1];
const production = new Set(Object.keys(packages).flatMap((path) => (packages[path].dev ? [] : nameOf(path))));

describe.each(PLATFORMS)('the app packed with $flag', ({ flag, folder, program, sqlite }) => {
  if (flag === '--linux' && !canRunWith(canHaveLinuxSqlite())) return test.skip('needs micromamba');
  const output = temporaryFolder();
  const asar = join(output, folder, 'resources', 'app.asar');
  let files;

  beforeAll(async () => {
    await build();
    const { status, printed } = pack(flag, { electronDist: standInElectron(), 'directories.output': output });
    expect(status, printed).toBe(0);
    files = listPackage(asar, { isPack: false }).map((path) => path.replaceAll('\\', '/').slice(1));
  });

  test('holds the page, the tariffs, the fonts, the logo decoder with its licences, and its own SQLite binary', () => {
    const resources = ['tariffs', 'fonts', 'examples'].flatMap((kind) =>
      readdirSync(resourcePath(kind)).map((name) => `resources/${kind}/${name}`),
    );
    const wanted = [...resources, 'dist/renderer/index.html', 'dist/tariffs/property.json'];
    wanted.push(
      ...['dist/x86/magick.wasm', 'LICENSE', 'NOTICE'].map((name) => `node_modules/@imagemagick/magick-wasm/${name}`),
    );
    expect(wanted.filter((path) => !files.includes(path))).toEqual([]);
    const binary = join('node_modules', 'better-sqlite3', 'prebuilds', sqlite);
    const source = flag === '--linux' ? linuxSqlite() : join(PACKAGE_ROOT, binary);
    expect(statSync(join(`${asar}.unpacked`, binary)).size).toBe(statSync(source).size);
  });

  test('holds no development package, no second Node and no source', () => {
    const packed = [...new Set(files.map(nameOf).filter(Boolean))];
    expect(packed).toContain('pdfmake');
    expect(packed.filter((name) => !production.has(name) || /^node(-linux|-win|$)/.test(name))).toEqual([]);
    const tops = new Set(files.map((path) => path.split('/')[0]));
    expect([...tops].sort()).toEqual(['dist', 'node_modules', 'package.json', 'resources']);
  });

  test('has its fuses set', async () => {
    const wire = await getCurrentFuseWire(join(output, folder, program));
    const on = Object.keys(FuseV1Options).filter((name) => wire[FuseV1Options[name]] === '1'.charCodeAt(0));
    expect(on).toEqual(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']);
  });

  test('issues a signed sheet from its own code, under Node', () => {
    const [app, home] = [temporaryFolder(), temporaryFolder()];
    extractAll(asar, app);
    // The Windows app has no SQLite binary for the system that runs this test.
    const prebuilds = join('node_modules', 'better-sqlite3', 'prebuilds');
    cpSync(join(PACKAGE_ROOT, prebuilds), join(app, prebuilds), { recursive: true, force: false });
    cpSync(join(PACKAGE_ROOT, 'test/support/electron-stand-in.js'), join(app, 'node_modules/electron/index.js'));
    writeFileSync(join(app, 'node_modules/electron/package.json'), '{ "type": "module", "main": "index.js" }');
    const sheet = join(home, 'лист расчёта.pdf');
    const saved = execFileSync(
      process.execPath,
      [join(import.meta.dirname, 'run-packed-app.ts'), sheet, `--data=${join(home, 'данные')}`],
      { cwd: app, env: { ...process.env, XDG_STATE_HOME: home, TARIFNIK_DEBUG: '1' }, timeout: 120_000 },
    );
    expect(JSON.parse(String(saved))).toEqual({ ok: true, value: true });
    expect(pdfsig(sheet)).toMatchObject([{ name: 'Андеррайтер Образцов', valid: true, wholeFile: true }]);
  });
});
