import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { startHost } from '../support/browser-host.ts';
import { PASSPHRASE } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { pdfsig } from '../support/keys.ts';
import { SYSTEM_PATH } from '../support/programs.ts';

/** A user's shell: the system's Node, and nothing that npm or the test runner has set. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).map(([name, value]) => [
      name,
      /^(npm_(?!config_registry)|NODE_ENV$|INIT_CWD)/.test(name) ? undefined : value,
    ]),
  ),
  PATH: SYSTEM_PATH,
  TARIFNIK_PASSPHRASE: PASSPHRASE,
};

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** 50 000 000 × 0.336%. */
const REQUEST = JSON.stringify({
  product: 'business-interruption',
  start: '2027-01-01',
  end: '2027-06-30',
  inputs: { sumInsured: '50000000', risks: ['fixed-costs', 'lost-profit'], riskCoefficient: '1.2' },
});

const clone = temporaryFolder();

beforeAll(() => {
  // The working tree as it stands, committed or not.
  const files = run(PACKAGE_ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(join(PACKAGE_ROOT, name)))) {
    cpSync(join(PACKAGE_ROOT, file), join(clone, file));
  }
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(clone, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--message=Snapshot');
});

async function expectWorkstation(command, cwd) {
  const host = await startHost({ data: temporaryFolder(), command, cwd, env });
  try {
    expect(await (await fetch(host.address)).text()).toMatch(/<script type="module"/);
    expect(await host.call('pricing.products')).toHaveLength(6);
    expect(await host.call('drafts.list')).toEqual([]);
  } finally {
    await host.stop();
  }
  await expect.poll(host.isAnswering, { timeout: 60_000 }).toBe(false);
}

describe('a fresh clone', () => {
  test('installs and builds itself for a command, keeping standard input and output for that command', () => {
    const args = ['run', '-s', 'cli', '--', 'rate', '-', '--json', '--data', temporaryFolder()];
    const printed = execFileSync('npm', args, { cwd: clone, env, input: REQUEST, encoding: 'utf8' });
    expect(JSON.parse(printed).premium).toBe('168000.00');
    expect(run(clone, 'git', 'status', '--porcelain')).toBe('');
  }, 900_000);

  test('is not built again while its source is unchanged, and takes paths from the user’s folder', () => {
    const builtAt = () => statSync(join(clone, 'dist/main/cli.js')).mtimeMs;
    const before = builtAt();
    const args = ['run', '-s', 'cli', '--', 'rate', 'property.json', '--json', '--data', temporaryFolder()];
    expect(JSON.parse(run(join(clone, 'resources/examples'), 'npm', ...args)).status).toBe('rated');
    expect(builtAt()).toBe(before);
  });

  test('opens the workstation with npm start', () => expectWorkstation(['npm', 'start', '-s', '--'], clone));

  test('has a lock file that names no registry', () => {
    expect(readFileSync(join(clone, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
  });
});

function packedFile() {
  const folder = temporaryFolder();
  run(clone, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

describe.each([
  ['npm pack', packedFile],
  ['a git address', () => `git+file://${clone}`],
])('installed from %s', (_source, address) => {
  const [prefix, folder] = [temporaryFolder(), temporaryFolder()];
  const tarifnik = join(prefix, 'bin', 'tarifnik');

  beforeAll(() => void run(folder, 'npm', 'install', '--global', '--prefix', prefix, address()));

  test('tarifnik issues a sheet that pdfsig accepts, from any folder', () => {
    const example = join(prefix, 'lib/node_modules/tarifnik/resources/examples/property.json');
    run(folder, tarifnik, 'key', 'create', '--name', 'Андеррайтер Образцов', '--data', 'данные');
    run(folder, tarifnik, 'settings', '--logo', join(clone, 'test/fixtures/logos/exif-6.jpg'), '--data', 'данные');
    const issued = run(folder, tarifnik, 'issue', example, '--out', 'лист 1.pdf', '--json', '--data', 'данные');
    const rated = run(folder, tarifnik, 'rate', example, '--json', '--data', 'данные');
    expect(JSON.parse(issued).premium).toBe(JSON.parse(rated).premium);
    expect(pdfsig(join(folder, 'лист 1.pdf'))).toMatchObject([{ valid: true, wholeFile: true }]);
  });

  test('tarifnik opens the workstation from any folder', () => expectWorkstation([tarifnik], folder));
});
