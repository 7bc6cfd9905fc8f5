import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { installTestKey } from '../support/keys.ts';
import { fileWith, workbookWith } from '../support/portfolios.ts';
import { inEnglish, untidySchedule } from '../support/untidy-schedule.ts';

const data = temporaryFolder();
const request = fileWith(
  JSON.stringify({
    product: 'property',
    insured: { name: 'АО «Образец»' },
    start: '2099-01-01',
    end: '2099-12-31',
    inputs: { objects: [{ kind: 'movable', sumInsured: '1', perils: ['fire'] }] },
  }),
  'request.json',
);
const rate = (...args: string[]) => runCli(['rate', request, '--json', ...args], { data });
const schedule = (...rows: string[]) => `objects=${fileWith(rows.join('\n'))}`;

test('a schedule takes the place of the request’s list, and what was left out is told', async () => {
  const { rows, total, premium } = untidySchedule();
  const { status, stderr, json } = await rate('--rows', `objects=${await workbookWith({ Лист: rows })}`);
  expect([status, json()[0].premium]).toEqual([0, inEnglish(premium).replaceAll(',', '')]);
  expect(stderr.replaceAll('\u00a0', ' ')).toContain(`200, ${inEnglish(total * 100n)} RUB. The total in E218 agrees.`);
  expect(stderr).toContain('218 (a total)');
});

test('what a preview would ask stops the command, until an option answers it', async () => {
  const rows = schedule('в тыс. руб.', 'Объект;Вид;Страховая сумма, руб.;Риски', 'Склад;Здание;8000;Пожар');
  const asked = await rate('--rows', rows);
  expect([asked.status, asked.stdout + asked.stderr]).toEqual([2, expect.stringContaining('--unit')]);
  // 8,000,000 × 0.15%
  expect((await rate('--rows', rows, '--unit', 'C=1000')).json()[0].premium).toBe('12000.00');
});

test.each([
  [['--rows', 'schedule.csv'], 'It takes a list and a file'],
  [['--rows', 'things=schedule.csv'], 'It has: objects, expenses'],
  [['--rows', `objects=${join(data, 'missing.csv')}`], 'missing.csv'],
  [['--unit', 'C=1000'], 'only with --rows'],
])('%j is wrong usage', async (args, message) => {
  const { status, stdout, stderr } = await rate(...args);
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a quote is issued from a schedule, which its sheet never replaces', async () => {
  await installTestKey(data, 'Андеррайтер Образцов');
  const text = 'Объект;Вид;Страховая сумма;Риски\nСклад;Здание;8 млн;Пожар';
  const [path, out] = [fileWith(text), join(temporaryFolder(), 'sheet.pdf')];
  const issue = (to: string) =>
    runCli(['issue', request, '--rows', `objects=${path}`, '--out', to, '--json'], { data });
  expect([(await issue(path)).status, readFileSync(path, 'utf8')]).toEqual([2, text]);
  expect([(await issue(out)).json()[0].premium, existsSync(out)]).toEqual(['12000.00', true]);
});
