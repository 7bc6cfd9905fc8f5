import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { officePc, REQUEST, tamper } from './office-pc.ts';

const folder = temporaryFolder();
const pc = await officePc(folder);
const { data } = pc;
const fir = await pc.issue({ insured: { name: 'ООО «Ёлка»\n\u001b[31m' } });
const other = await pc.issue();

test('list prints each result with its number, newest first', async () => {
  const all = await runCli(['list', '--json'], { data });
  expect(all.json()).toMatchObject([other, fir].map(({ number, quote }) => ({ ...quote.result, number })));
  const found = await runCli(['list', 'ЕЛКА'], { data });
  expect(found.stdout).toMatch(new RegExp(`^${fir.number} .* 168,000.00.RUB .*«Ёлка» \\[31m\n$`));
});

test('list shows the dates of cover and the sum insured', async () => {
  const { stdout } = await runCli(['list', other.number, '--lang', 'ru'], { data });
  expect(stdout.replace(/\s+/g, ' ')).toContain('01.01.2027 – 30.06.2027 50 000 000,00 ₽ 168 000,00 ₽');
});

test('list with no match prints nothing, and a bad filter says what is allowed', async () => {
  expect(await runCli(['list', '"; DROP', '--json'], { data })).toMatchObject({ status: 0, stdout: '' });
  const bad = await runCli(['list', '--status', 'done'], { data });
  expect(bad).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('one of rated, referred, approved, rejected'),
  });
});

test('show writes the very bytes that were signed, but never over the archive', async () => {
  const out = join(folder, 'лист.pdf');
  const shown = await runCli(['show', fir.number, '--out', out, '--json'], { data });
  expect(shown.json()).toMatchObject([{ ...fir.quote.result, number: fir.number }]);
  expect(readFileSync(out).equals(fir.sheet)).toBe(true);
  expect((await runCli(['show', fir.number, '--out', pc.database], { data })).status).toBe(2);
  expect(await runCli(['show', '27-1'], { data })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no quote No. 27-1'),
  });
});

test('merge goes on past a bad file, and check names a damaged quote until it is repaired', async () => {
  const [backup, office] = [join(folder, 'копия'), await officePc(temporaryFolder())];
  expect((await runCli(['backup', backup, '--json'], { data })).json()).toMatchObject([{ quotes: 2 }]);
  const merged = await runCli(['merge', join(folder, 'нет'), backup], office);
  expect(merged).toMatchObject({ status: 2, stdout: expect.stringContaining('Added: 2 documents.') });

  tamper(office.database, `UPDATE listing SET premium = '1.00' WHERE number = '${fir.number}'`);
  const checked = await runCli(['check', '--json'], office);
  expect([checked.status, checked.json()]).toMatchObject([1, [{ ok: false, problems: [{ number: fir.number }] }]]);
  expect((await runCli(['repair'], office)).status).toBe(0);
  expect(await office.problems()).toEqual([]);
});

test('someone who only uses the command line gets automatic backups too', async () => {
  const request = join(folder, 'request.json');
  writeFileSync(request, JSON.stringify(REQUEST));
  await runCli(['issue', request, '--out', join(folder, 'sheet.pdf')], { data });
  expect(readdirSync(join(data, 'backups')).filter((name) => name.includes('automatic'))).toHaveLength(1);
});
