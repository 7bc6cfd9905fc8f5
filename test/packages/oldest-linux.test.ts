import { extractAll, getRawHeader } from '@electron/asar';
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, cpSync, openSync, readdirSync, readFileSync, readSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { sha256 } from '../../main/archive/database.ts';
import { isOlder, PREBUILT_GLIBC } from '../../main/archive/sqlite-advice.ts';
import { PACKAGE_ROOT, resourcePath } from '../../main/storage/places.ts';
import { hasMicromamba } from '../../scripts/conda.js';
import { testElectron } from '../../scripts/electron-binary.js';
import { onOldestLinux } from '../../scripts/oldest-linux.js';
import MINIMUM from '../../shared/diagnostics/minimum-systems.json' with { type: 'json' };
import { PASSPHRASE } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { pdfsig } from '../support/keys.ts';
import { canRunWith, findProgram } from '../support/programs.ts';
import { pack } from './pack.ts';

const SQLITE = 'node_modules/better-sqlite3/prebuilds/linux-x64.node';
const electron = testElectron();
const isLinux = process.platform === 'linux' && process.arch === 'x64';

function isElf(path) {
  const [file, start] = [openSync(path, 'r'), Buffer.alloc(4)];
  readSync(file, start);
  closeSync(file);
  return start.toString('latin1') === '\x7fELF';
}

const elfFilesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter(isElf);

const readelf = (option, path) =>
  execFileSync('readelf', ['--wide', option, path], {
    env: { ...process.env, LC_ALL: 'C' },
    encoding: 'utf8',
    maxBuffer: 1e8,
  });

/** The symbol versions that a binary asks for and the minimum lacks. One without a number, as GLIBC_ABI_DT_RELR, counts. */
function beyondMinimum(path, minimum = MINIMUM.linux) {
  const needs = readelf('--version-info', path).split('Version needs section')[1] ?? '';
  return [...needs.matchAll(/Name: (GLIBC|GLIBCXX|CXXABI)_(\S+)/g)]
    .filter(([, library, version]) => !/^[\d.]+$/.test(version) || isOlder(minimum[library], version))
    .map(([, library, version]) => `${library}_${version}`);
}

test('the deb asks for the minimum glibc, on top of electron-builder’s own dependencies', () => {
  const { deb } = parse(readFileSync(join(PACKAGE_ROOT, 'electron-builder.yml'), 'utf8'));
  expect(deb.fpm).toEqual(['--depends', `libc6 (>= ${MINIMUM.linux.GLIBC})`]);
  expect(deb.depends).toBeUndefined();
});

test.runIf(canRunWith(isLinux))('packing for Linux without micromamba stops, and says what is missing', () => {
  const [output, programs] = [temporaryFolder(), temporaryFolder()];
  for (const name of ['sh', 'git']) symlinkSync(findProgram(name), join(programs, name));
  const env = { ...process.env, PATH: programs, XDG_CACHE_HOME: temporaryFolder() };
  const { status, printed } = pack('--linux', { 'directories.output': output, electronDist: temporaryFolder() }, env);
  expect(printed).toContain('Packing for Linux needs micromamba');
  expect(status).not.toBe(0);
  expect(elfFilesIn(output)).toEqual([]);
});

describe.runIf(canRunWith(isLinux, electron, hasMicromamba(), findProgram('readelf')))(
  'the Linux app, packed around a real Electron',
  () => {
    const [output, code] = [temporaryFolder(), temporaryFolder()];
    const app = join(output, 'linux-unpacked');
    const asar = join(app, 'resources', 'app.asar');
    const [ours, prebuilt] = [join(`${asar}.unpacked`, SQLITE), join(PACKAGE_ROOT, SQLITE)];

    beforeAll(() => {
      const settings = {
        'directories.output': output,
        electronDist: electron.folder,
        electronVersion: electron.version,
      };
      const { status, printed } = pack('--linux', settings);
      expect(status, printed).toBe(0);
      extractAll(asar, code);
    });

    test('has no binary that needs more than the minimum system has', () => {
      const binaries = [...elfFilesIn(app), ...elfFilesIn(code)];
      expect(binaries).toEqual(expect.arrayContaining([join(app, 'tarifnik-desktop'), ours]));
      expect(binaries.flatMap((path) => beyondMinimum(path).map((need) => `${relative(app, path)}: ${need}`))).toEqual(
        [],
      );
    });

    test('leaves the prebuilt binary in node_modules, needing the glibc that the message names', () => {
      expect(beyondMinimum(prebuilt)).toContain(`GLIBC_${PREBUILT_GLIBC}`);
      expect(beyondMinimum(prebuilt, { ...MINIMUM.linux, GLIBC: PREBUILT_GLIBC }).join()).not.toContain('GLIBC_');
    });

    test('records the size and the hash of the SQLite binary that it holds', () => {
      const entry = SQLITE.split('/').reduce((folder, name) => folder.files[name], getRawHeader(asar).header);
      const bytes = readFileSync(ours);
      expect(entry).toMatchObject({ unpacked: true, size: bytes.length, integrity: { hash: sha256(bytes) } });
    });

    test('has a SQLite binary that looks for libraries in no folder of the machine that built it', () => {
      expect(readelf('--dynamic', ours)).toContain('libc.so.6');
      expect(readelf('--dynamic', ours)).not.toMatch(/RPATH|RUNPATH/);
    });

    describe('under Node on the minimum glibc', () => {
      function run(root, home, ...args) {
        const [loader, ...start] = onOldestLinux(process.execPath);
        const env = { ...process.env, TARIFNIK_DATA: join(home, 'данные'), TARIFNIK_PASSPHRASE: PASSPHRASE };
        return spawnSync(loader, [...start, join(root, 'dist/main/cli.js'), ...args], {
          cwd: home,
          env,
          encoding: 'utf8',
        });
      }

      function expectToIssue(root) {
        const home = temporaryFolder();
        for (const args of [
          ['key', 'create', '--name', 'Андеррайтер Образцов'],
          ['issue', join(resourcePath('examples'), 'property.json'), '--out', 'лист.pdf'],
        ]) {
          const { status, stderr } = run(root, home, ...args);
          expect(status, stderr).toBe(0);
        }
        expect(pdfsig(join(home, 'лист.pdf'))).toMatchObject([{ valid: true, wholeFile: true }]);
        expect(JSON.parse(run(root, home, 'check', '--json').stdout)).toMatchObject({ quotes: 1, problems: [] });
      }

      test('issues a quote into its archive', () => expectToIssue(code));

      test('the command line’s prebuilt binary does not load, and doing as the message says mends it', () => {
        const commandLine = temporaryFolder();
        extractAll(asar, commandLine);
        cpSync(prebuilt, join(commandLine, SQLITE));

        const inRussian = run(commandLine, temporaryFolder(), 'list', '--lang=ru');
        expect(inRussian.stderr).toContain('glibc 2.28, а модулю SQLite командной строки нужна 2.34');
        const { status, stderr } = run(commandLine, temporaryFolder(), 'list', '--lang=en');
        expect(stderr).toContain('this system has glibc 2.28, and the command line’s SQLite module needs 2.34');
        expect(status).toBe(2);

        const [, from, to] = /copy “\/opt\/Tarifnik\/(.+?)” to “(.+?)”/.exec(stderr);
        expect(relative(commandLine, to)).toMatch(/^node_modules/);
        cpSync(join(app, from), to);
        expectToIssue(commandLine);
      });
    });
  },
);
