import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { installTestKey, pdfsig } from '../support/keys.ts';
import { attachmentsOf, hasPoppler, textOf } from '../support/poppler.ts';

// √(0.8 / (4 × 0.2)) is 1, so the parts are 10, 1.2 × 10 × 2 = 24, 34 and 34 / 0.4 = 85.
const ROUND = { contracts: 4, probability: 0.2, severity: 0.5, guarantee: 0.98, loading: 60 };
const asOptions = (risk: object) => Object.entries(risk).flatMap(([name, value]) => [`--${name}`, String(value)]);
const derive = (args: string[], data = temporaryFolder()) => runCli(['derive', ...args], { data });

test('derive prints the four parts of a rate, with no key', async () => {
  const { status, json } = await derive([...asOptions(ROUND), '--json']);
  expect(status).toBe(0);
  expect(json()).toMatchObject([{ base: '10', riskLoading: '24', net: '34', gross: '85' }]);
});

test('derive names every figure that is not allowed, and an option that is missing', async () => {
  const refused = await derive(asOptions({ ...ROUND, guarantee: 0.99, loading: 100 }));
  expect(refused).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/\(guarantee\).*\n.*\(loading\)/),
  });
  expect(await derive(['--contracts', '4'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--probability'),
  });
});

test('derive takes the six risks of the cargo tariff', async () => {
  const { json } = await derive(['--product', 'cargo-delay', '--json']);
  expect(json().map(({ base }) => base)).toEqual(['0.018', '0.014', '0.006', '0.004', '0.0028', '0.0014']);
});

test.skipIf(!hasPoppler)('derive signs one justification for a file of risks, and embeds their figures', async () => {
  const data = temporaryFolder();
  await installTestKey(data);
  const [file, out] = [join(data, 'риски.json'), join(data, 'обоснование.pdf')];
  writeFileSync(
    file,
    JSON.stringify([
      { name: 'Fire', ...ROUND },
      { name: 'Flood', ...ROUND, loading: '15' },
    ]),
  );
  expect((await derive(['--risks', file, '--out', out], data)).status).toBe(0);

  expect(pdfsig(out)).toMatchObject([{ valid: true, wholeFile: true }]);
  const text = textOf(readFileSync(out));
  expect(text).toContain('1. Fire 4 0.2 0.5 0.98 2 60 10 24 34 85 2. Flood 4 0.2 0.5 0.98 2 15 10 24 34 40');
  expect(text).toContain('= 1.2 × 10 × 2 × √((1 − 0.2) / (4 × 0.2)) = 24%');
  expect(text).toContain('no longer in force');
  expect(JSON.parse(attachmentsOf(readFileSync(out)).get('base-rates.json')!.toString())).toMatchObject({
    format: 1,
    risks: [
      { name: 'Fire', gross: '85' },
      { name: 'Flood', gross: '40' },
    ],
  });
});
