import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { changed, editWorkbook, EXHIBITION, EXHIBITION_FILE } from '../support/tariffs.ts';

test('`tariff check` gives every file its findings, and exits with 1 on an error', async () => {
  const data = temporaryFolder();
  const faulty = join(data, 'с ошибкой.yaml');
  writeFileSync(faulty, changed(EXHIBITION, { 'format: 1\nproduct: exhibition': 'format: 1\nproduct: Выставка' }));
  const { status, json } = await runCli(['tariff', 'check', faulty, EXHIBITION_FILE, '--json'], { data });
  expect(status).toBe(1);
  expect(json()).toMatchObject([
    { ok: false, findings: [{ severity: 'error', code: 'bad-value', line: 2, column: 10, path: 'product' }] },
    { ok: true, product: 'exhibition', edition: '2027-1', findings: [] },
  ]);
});

test('an unsigned edition is installed only with --yes', async () => {
  const data = temporaryFolder();
  const refused = await runCli(['tariff', 'install', EXHIBITION_FILE], { data });
  expect([refused.status, existsSync(join(data, 'tariffs'))]).toEqual([1, false]);
  expect(refused.stderr).toContain('--yes');
  expect((await runCli(['tariff', 'install', EXHIBITION_FILE, '--yes'], { data })).status).toBe(0);
  expect((await runCli(['tariff', 'show', 'exhibition'], { data })).stdout).toMatch(
    /Set-up days — the insurer should confirm[^]*0\.20 +0\.35/,
  );
});

test('a file that is not installed can be changed through a workbook', async () => {
  const data = temporaryFolder();
  const [book, out] = [join(data, 'ставки.xlsx'), join(data, 'новая.yaml')];
  await runCli(['tariff', 'export', EXHIBITION_FILE, '--out', book], { data });
  await editWorkbook(book, { 'Base rates!D5': 0.42 });
  const { json } = await runCli(
    ['tariff', 'import', book, '--base', EXHIBITION_FILE, '--from', '01.01.2028', '--out', out, '--json'],
    { data },
  );
  expect(json()).toMatchObject([
    {
      edition: '2028-01-01',
      changes: [
        { kind: 'cell', path: 'tables.baseRates.rows.machinery.1', before: '0.35', after: '0.42', percent: '20.0' },
      ],
    },
  ]);
  expect(readFileSync(out, 'utf8')).toContain('machinery: [0.20, 0.42]');
});
