import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { archivePaths } from '../../main/archive/archive-paths.ts';
import { whySqliteFails } from '../../main/archive/sqlite-advice.ts';
import { resourcePath } from '../../main/storage/places.ts';
import { startHost } from '../support/browser-host.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';

describe('where the SQLite binary cannot load', () => {
  /** Node then refuses every native module, in worker threads too. */
  const env = { NODE_OPTIONS: '--no-addons' };
  const [data, files] = [temporaryFolder(), temporaryFolder()];
  const [backup, example] = [join(files, 'копия'), join(resourcePath('examples'), 'property.json')];
  const stored = () => ({
    archive: readFileSync(archivePaths(data).database).toString('base64'),
    backups: readdirSync(archivePaths(data).backups),
  });
  let before;

  beforeAll(async () => {
    for (const args of [
      ['key', 'create', '--name', 'Андеррайтер Образцов'],
      ['issue', example, '--out', join(files, 'лист.pdf')],
      ['backup', backup],
    ]) {
      expect((await runCli(args, { data })).status).toBe(0);
    }
    before = stored();
  });

  test.each([
    ['list'],
    ['check'],
    ['repair'],
    ['issue', example, '--out', join(files, 'второй.pdf')],
    ['backup', backup],
    ['restore', backup],
    ['merge', backup, '--salvage'],
  ])('tarifnik %s names the cause, and leaves the archive alone', async (...args) => {
    const { status, stdout, stderr } = await runCli(args, { data, env });
    expect(stderr).toContain('the SQLite module does not load');
    expect(stdout + stderr).not.toMatch(/internal error|damaged/);
    expect(status).toBe(2);
    expect(stored()).toEqual(before);
  });

  test('the workstation names the cause, from its worker thread too, and still prices', async () => {
    const host = await startHost({ data, env });
    const failure = {
      code: 'sqlite-unavailable',
      text: {
        ru: expect.stringContaining('не загружается модуль SQLite'),
        en: expect.stringContaining('the SQLite module does not load'),
      },
    };
    try {
      expect(await host.call('care.status')).toMatchObject({ failure });
      const { jobId } = await host.call('care.check');
      await expect.poll(() => host.call('jobs.state', { jobId }), { timeout: 120_000 }).toMatchObject({ failure });
      const request = await host.call('pricing.example', { product: 'property' });
      expect((await host.call('pricing.price', { request, lang: 'ru' })).result.status).toBe('rated');
    } finally {
      await host.stop();
    }
  });
});

describe('the advice', () => {
  const reason = "version `GLIBC_2.33' not found (required by /sqlite/prebuilds/linux-x64.node)";
  const advice = (facts) => whySqliteFails({ arch: 'x64', packed: false, folder: '/sqlite', reason, ...facts });

  test.each([
    ['2.27', true],
    ['2.9', true],
    ['2.24', false],
  ])('on glibc %s is to upgrade the system', (glibc, packed) => {
    const { ru, en } = advice({ glibc, packed });
    expect(ru).toContain(`glibc ${glibc}, а Тарифнику нужна 2.28 или новее. Попросите администратора обновить систему`);
    expect(en).toContain(`glibc ${glibc}, and Tarifnik needs 2.28 or later. Ask your administrator to upgrade`);
  });

  test('on ARM, which has no desktop app, is to build the module', () => {
    expect(advice({ glibc: '2.31', arch: 'arm64' }).en).toContain('build the module from its source in “/sqlite”');
  });

  test.each([
    ['in the desktop app on the minimum glibc', { glibc: '2.28', packed: true }],
    ['where the prebuilt binary has its glibc', { glibc: '2.34' }],
    [
      'for a binary that the user put in place',
      { glibc: '2.28', reason: '/sqlite/build/Release/a.node: file too short' },
    ],
    ['on Windows', { glibc: undefined, reason: 'Access is denied.' }],
  ])('%s quotes the loader and does not blame glibc', (_where, facts) => {
    expect(advice(facts).en).toContain(`does not load (${facts.reason ?? reason})`);
    expect(advice(facts).en).not.toContain('this system has glibc');
  });
});
