import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openQuote } from '../../main/workstation/archive/open-quote.ts';
import { formatFixture } from '../support/fixtures.ts';
import { temporaryFolder } from '../support/folders.ts';
import { officePc } from './office-pc.ts';

const NUMBER = '26-38774-41439-97257';
const DRAFT = '908cc785-a2e7-476b-8de7-5e8824029c00';

function folderOfFormat1() {
  const folder = temporaryFolder();
  cpSync(formatFixture('archive-1'), join(folder, 'data'), { recursive: true });
  return folder;
}

async function expectWhole(pc) {
  // 50,000,000 × 0.4% × 1.2 × 0.65, the overridden term.
  expect(pc.rows()).toMatchObject([{ number: NUMBER, premium: '156000.00', outcome: 'accepted' }]);
  expect((await openQuote(NUMBER, 'ru', pc.services)).answers).toMatchObject([{ decision: 'approved' }]);
  expect(pc.drafts.read(DRAFT).draft).toMatchObject({
    revises: NUMBER,
    options: [{ request: { inputs: { sumInsured: '1,5 млн' } } }],
  });
  expect(pc.archive.search({ filter: { text: `пример ${NUMBER.slice(-5)}` } }).rows).toHaveLength(1);
  expect(await pc.problems()).toEqual([]);
}

test('an archive and a draft of format 1 open whole, and take a new quote', async () => {
  const pc = await officePc(folderOfFormat1());
  await expectWhole(pc);
  await pc.issue();
  expect([pc.numbers().length, await pc.problems()]).toEqual([2, []]);
});

test('a spare copy of format 1 brings back its quote when the database is gone', async () => {
  const folder = folderOfFormat1();
  rmSync(join(folder, 'data', 'archive.sqlite'));
  const pc = await officePc(folder);
  await pc.repair();
  await expectWhole(pc);
});

test('a backup of format 1 restores with its draft and edition, and merges', async () => {
  const backup = formatFixture('backup-1', 'usb.tarifnik');
  const [laptop, headOffice] = [await officePc(temporaryFolder()), await officePc(temporaryFolder())];
  expect(await laptop.restore(backup)).toMatchObject({ quotes: 1, drafts: 1, editions: 1 });
  await expectWhole(laptop);
  await headOffice.merge(backup);
  expect(headOffice.numbers()).toEqual([NUMBER]);
});
