import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KeyStore } from '../../main/signing/key-store.ts';
import { TrustList } from '../../main/signing/trust-list.ts';
import { inspectSheet } from '../../main/verification/inspect-sheet.ts';
import { PASSPHRASE } from '../support/cli.ts';
import { formatFixture } from '../support/fixtures.ts';
import { APPROVER, UNDERWRITER } from './sheets.ts';

const inspection = inspectSheet(readFileSync(formatFixture('signed-sheet-1', 'approved.pdf')));

test('a sheet that the first release issued and approved still verifies', () => {
  expect(inspection).toMatchObject({
    sound: true,
    contents: { quote: { limits: { maxSumInsured: '40000000' } } },
    result: { status: 'referred', premium: '168000.00' },
    signatories: [{ certificate: { name: UNDERWRITER } }, { certificate: { name: APPROVER } }],
    answer: { decision: 'approved', comment: 'При условии осмотра' },
  });
});

test('a key file of format 1 opens under its passphrase and remembers the key that it replaced', async () => {
  const keys = new KeyStore(formatFixture('key-1'), () => 15);
  await keys.unlock(PASSPHRASE);
  const certificate = inspection.signatories[0]?.certificate;
  expect(keys.status()).toMatchObject({ state: 'unlocked', certificate, former: [{ name: UNDERWRITER }] });
});

test('a trust list of format 1 keeps its signers, authorities and withdrawals', () => {
  const trust = new TrustList(formatFixture('trust-list-1'));
  expect(trust.entries().map(({ role, withdrawnAt }) => [role, withdrawnAt !== undefined])).toEqual([
    ['signer', false],
    ['authority', false],
    ['signer', true],
  ]);
  expect(inspection.signatories.map((signatory) => trust.judge(signatory).basis)).toEqual(['listed', 'authority']);
});
