import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REFERRED } from '../archive/office-pc.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFile, temporaryFolder } from '../support/folders.ts';
import { NARROWER, offeringPc } from './offers.ts';

const pc = await offeringPc();
const folder = temporaryFolder();
const run = (...args: string[]) => runCli(args, { data: pc.data });
const quotes = [(await pc.issue()).number, (await pc.issue(NARROWER)).number];

test('offer, verify, show and outcome take an offer', async () => {
  const [out, copy] = [join(folder, 'offer.pdf'), join(folder, 'copy.pdf')];
  const [offer] = (await run('offer', ...quotes, '--out', out, '--json')).json();
  expect(offer).toMatchObject({ number: expect.stringMatching(/^\d\d(-\d{5}){3}$/), quotes });

  const atClient = await runCli(['verify', out, '--json'], { data: temporaryFolder() });
  expect([atClient.status, atClient.json()]).toMatchObject([
    0,
    [{ passed: true, kind: 'offer', number: offer.number }],
  ]);
  expect((await run('verify', out)).stdout).toContain('[+] The offer matches its sheets');

  const unnamed = await run('outcome', offer.number, 'accepted');
  expect([unnamed.status, unnamed.stderr]).toEqual([2, expect.stringContaining('from 1 to 2')]);
  const noted = await run('outcome', offer.number, 'accepted', '--option', '2', '--policy', 'П-1', '--json');
  expect(noted.json()).toMatchObject([{ outcome: 'accepted', taken: 2, policy: 'П-1' }]);
  expect(pc.archive.row(quotes[1]!).outcome).toBe('accepted');

  const shown = await run('show', offer.number, '--out', copy);
  expect(shown.stdout).toMatch(/Option 2: Business interruption, 88,200.00[^]*44,100.00[^]*Accepted, option 2/);
  expect(readFileSync(copy)).toEqual(readFileSync(out));
});

test('a referral is refused before the passphrase is asked for, and gets an indication with no key', async () => {
  const [{ number }, out] = [await pc.issue(REFERRED), join(folder, 'indication.pdf')];
  const locked = (...more: string[]) =>
    runCli(['offer', number, '--out', out, ...more], { data: pc.data, env: { TARIFNIK_PASSPHRASE: 'not the one' } });
  const refused = await locked();
  expect([refused.status, refused.stderr, existsSync(out)]).toEqual([
    1,
    expect.stringContaining('needs approval'),
    false,
  ]);
  expect([(await locked('--indication')).status, existsSync(out)]).toEqual([0, true]);
});

test('a portfolio’s columns give a row its instalments', async () => {
  const rows = [
    'start;end;sumInsured;risks;Число платежей;payment.everyMonths',
    '01.01.2027;31.12.2027;50000000;fixed-costs;2;6',
    '01.01.2027;31.12.2027;50000000;fixed-costs;;',
    '01.01.2027;31.12.2027;50000000;fixed-costs;3;6',
  ];
  const file = temporaryFile('портфель.csv', rows.join('\n'));
  const results = (await run('batch', file, '--product', 'business-interruption', '--json')).json();
  // 50,000,000 × 0.21%
  expect(results.map(({ premium, schedule }) => [premium, schedule?.map(({ amount }) => amount)])).toEqual([
    ['105000.00', ['52500.00', '52500.00']],
    ['105000.00', undefined],
    [null, undefined],
  ]);
});
