import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { SettingsFile } from '../../main/settings/settings-file.ts';
import { CLI, runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { fileWith } from '../support/portfolios.ts';

// 1 000 000 × 0.21% for a year is 2 100.
const HEADER = 'start,end,sumInsured,risks,riskCoefficient';
const row = (coefficient: string) => `2027-01-01,2027-12-31,1000000,fixed-costs,${coefficient}\n`;
const PRODUCT = ['--product', 'business-interruption'];
const data = temporaryFolder();
const batch = (...args: string[]) => runCli(['batch', ...args], { data });

test('--json prints a result for every row in order, and a refused row gives status 1', async () => {
  const { status, json, stderr } = await batch(
    fileWith(`${HEADER},manager\n${row('1')}\n${row('99')}${row('2')}`),
    ...PRODUCT,
    '--json',
  );
  expect(status).toBe(1);
  expect(json()).toMatchObject([
    { row: 2, status: 'rated', premium: '2100.00', lines: [{ rate: '0.21' }] },
    { row: 4, status: 'refused', premium: null, notices: [{ path: 'inputs.riskCoefficient', cell: 'E4' }] },
    { row: 5, status: 'rated', premium: '4200.00' },
  ]);
  expect(stderr).toContain('F “manager”');
});

test("rows past this PC's authority limits are referred", async () => {
  const limited = temporaryFolder();
  new SettingsFile(limited).change({ limits: { 'business-interruption': { minCoefficient: '0.8' } } });
  const out = join(temporaryFolder(), 'out.csv');
  const path = fileWith(`${HEADER}\n${row('1')}${row('0.5')}`);
  const { status, json } = await runCli(['batch', path, ...PRODUCT, '--out', out, '--json'], { data: limited });
  expect(status).toBe(0);
  expect(json()).toEqual([
    {
      out,
      counts: { rated: 1, referred: 1, refused: 0 },
      premiums: [{ currency: 'RUB', premium: '3150.00' }],
      notes: [],
    },
  ]);
  expect(readFileSync(out, 'utf8')).toMatch(/;referred;0,105;1050,00;.+\r\n$/);
});

test('a nearly matching column gives status 2 and no file, until it is mapped', async () => {
  const folder = temporaryFolder();
  const args = [
    fileWith(`${HEADER.replace('Coeff', 'Coef')}\n${row('2')}`),
    ...PRODUCT,
    '--out',
    join(folder, 'out.xlsx'),
  ];
  const stopped = await batch(...args);
  expect([stopped.status, stopped.stdout, readdirSync(folder)]).toEqual([2, '', []]);
  expect(stopped.stderr).toMatch(/riskCoeficient.*riskCoefficient[^]*--map/);
  expect(await batch(...args, '--map', 'E=riskCoefficient')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('4,200.00'),
  });
});

test('a template with a row added is priced', async () => {
  const path = join(temporaryFolder(), 'шаблон.csv');
  expect((await batch('--template', ...PRODUCT, '--out', path, '--lang', 'ru')).status).toBe(0);
  const filled = fileWith(`${readFileSync(path, 'utf8')}ООО «Пример»;;01.01.2027;31.12.2027;;1 000 000;fixed-costs`);
  expect((await batch(filled, ...PRODUCT, '--json')).json()).toMatchObject([{ premium: '2100.00' }]);
});

test('the portfolio itself is never overwritten', async () => {
  const content = `${HEADER}\n${row('1')}`;
  const path = fileWith(content);
  expect((await batch(path, ...PRODUCT, '--out', path)).status).toBe(2);
  expect((await batch(path, ...PRODUCT, '--template')).status).toBe(2);
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test.each([
  [['missing.csv', ...PRODUCT], 'no such file'],
  [['missing.csv', '--product', 'cargo'], 'cargo-delay'],
  [['missing.csv', ...PRODUCT, '--out', 'out.xls'], '.xlsx or .csv'],
])('batch %j gives status 2 and says why', async (args, words) => {
  expect(await batch(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test.skipIf(process.platform === 'win32')('Ctrl+C leaves no unfinished file', async () => {
  const folder = temporaryFolder();
  const path = fileWith(`${HEADER}\n${row('1').repeat(300_000)}`);
  const child = spawn(process.execPath, [
    CLI,
    'batch',
    path,
    ...PRODUCT,
    '--out',
    join(folder, 'out.csv'),
    '--data',
    data,
  ]);
  await vi.waitUntil(() => readdirSync(folder).length > 0, { timeout: 120_000 });
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(folder)).toEqual([]);
});
