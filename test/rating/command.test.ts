import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resourcePath } from '../../main/storage/places.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { PRODUCTS } from '../support/pricing.ts';

const folder = temporaryFolder();
const data = join(folder, 'data');
const request = (sumInsured) =>
  `{"product":"business-interruption","start":"2027-01-01","end":"2027-12-31","inputs":{"sumInsured":${sumInsured},"risks":["fixed-costs","lost-profit"]}}`;

function rateFile(name, content, ...args) {
  writeFileSync(join(folder, name), content);
  return runCli(['rate', join(folder, name), ...args], { data });
}

test('products lists the six, one a line', async () => {
  const { status, json } = await runCli(['products', '--json'], { data });
  expect([
    status,
    json()
      .map(({ product }) => product)
      .sort(),
  ]).toEqual([0, PRODUCTS.toSorted()]);
});

test('rate prices a request for a person, in the language asked for, and stores nothing', async () => {
  const { status, stdout } = await rateFile('one.json', request(50000000), '--lang', 'ru');
  expect([status, stdout.split('\n')[0]]).toEqual([0, 'Премия: 200\u00a0000,00\u00a0₽ — в пределах тарифа']);
  expect(existsSync(data)).toBe(false);
});

test('a JSON number keeps digits that a float would lose', async () => {
  const { json } = await runCli(['rate', '-', '--json'], { data, input: request('999999999999999.99') });
  expect(json()[0].lines[0].sumInsured).toBe('999999999999999.99');
});

test('of many requests each gets its result, in order, whatever happened to the others', async () => {
  const lines = [request(1000), '{"product":', '', request('1e400'), '[]', request(2000)].join('\r\n');
  for (const run of [
    await rateFile('many.jsonl', lines, '--json'),
    await runCli(['rate', '-', '--json'], { data, input: lines }),
  ]) {
    expect([run.status, run.json().map(({ premium }) => premium)]).toEqual([1, ['4.00', null, null, null, '8.00']]);
    expect(run.json()[1].notices[0].message).toContain('line 2');
  }
});

test('a tariff file can be used without installing it', async () => {
  const { json } = await rateFile(
    'one.json',
    request(1000),
    '--json',
    '--tariff',
    resourcePath('tariffs', 'property.yaml'),
  );
  expect(json()[0].notices.map(({ code }) => code)).toContain('wrong-product');
});

test.each([
  ['broken JSON', '{\n  "product": "property",\n}', 'line 3, column 1'],
  ['a repeated key', '{"start": "2027-01-01", "start": "2028-01-01"}', 'given twice'],
  ['deep nesting', '['.repeat(100_000), '16 levels'],
  ['a file past the size limit', `"${'a'.repeat(3_000_000)}"`, '2 MB'],
  ['an empty file', '', 'empty'],
  ['a binary file', Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0xff]), 'UTF-8'],
])('%s is named as the cause, with status 2 and no stack trace', async (_, content, words) => {
  const { status, stdout, stderr } = await rateFile('bad.json', content, '--json');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('__proto__ is refused like any unknown key', async () => {
  const { json } = await rateFile('proto.json', request('1000,"__proto__":{"pml":1}'), '--json');
  expect(json()[0].notices).toMatchObject([{ code: 'unknown-key', path: 'inputs.__proto__' }]);
});

test.each([
  [['rat'], '“rate”'],
  [['rate'], 'FILE is missing'],
  [['rate', 'a.json', '--jsno'], '--json'],
  [['rate', 'a.json', '--lang', 'de'], 'ru, en'],
  [['rate', 'no-such.json'], 'no such file'],
])('wrong usage %j has status 2', async (args, words) => {
  const { status, stderr } = await runCli(args, { data });
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});

test('an escape sequence in a request does not reach the terminal', async () => {
  const { stdout } = await rateFile('escape.json', request('"\\u001b[2J"'));
  expect(stdout).toContain('[2J');
  expect(stdout).not.toContain('\u001b');
});

test('rate refers what the authority limits of this PC would', async () => {
  const limited = { data: join(folder, 'limited') };
  await runCli(['settings', 'limits', 'business-interruption', '--max-sum-insured', '1,5 млн'], limited);
  const { json } = await runCli(['rate', '-', '--json'], {
    ...limited,
    input: `${request(1500000)}\n${request(1500001)}`,
  });
  expect(json().map(({ status }) => status)).toEqual(['rated', 'referred']);
});

test('rate refers a premium over the limit of this PC', async () => {
  const limited = { data: join(folder, 'premium-limited') };
  await runCli(['settings', 'limits', 'business-interruption', '--max-premium', '1'], limited);
  const { json } = await runCli(['rate', '-', '--json'], { ...limited, input: request(1500000) });
  expect(json()[0].notices).toContainEqual(expect.objectContaining({ code: 'beyond-authority-premium' }));
});
