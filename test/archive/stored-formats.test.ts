import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TariffShelf } from '../../main/tariffs/tariff-shelf.ts';
import { openQuote } from '../../main/workstation/archive/open-quote.ts';
import { formatFixture } from '../support/fixtures.ts';
import { temporaryFolder } from '../support/folders.ts';
import { officePc } from './office-pc.ts';

const NUMBER = '26-38774-41439-97257';
const DRAFT = '908cc785-a2e7-476b-8de7-5e8824029c00';

function folderOfFormat(version: number) {
  const folder = temporaryFolder();
  cpSync(formatFixture(`archive-${version}`), join(folder, 'data'), { recursive: true });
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
  const pc = await officePc(folderOfFormat(1));
  await expectWhole(pc);
  await pc.issue();
  expect([pc.numbers().length, await pc.problems()]).toEqual([2, []]);
});

test('a spare copy of format 1 brings back its quote when the database is gone', async () => {
  const folder = folderOfFormat(1);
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

test('a quote and its revision that format 1 has both accepted count once, and its limits are found', async () => {
  const laptop = await officePc(temporaryFolder());
  const { remarks } = await laptop.restore(formatFixture('backup-1-accepted-twice', 'usb.tarifnik'));
  // The revision insures 20,000,000 at 0.336%.
  const total = { quotes: 1, accepted: 1, premiums: [{ accepted: '67200.00' }] };
  expect(await laptop.call('archive.overview')).toMatchObject({ total });
  expect(remarks.map(({ code }) => code)).toEqual([
    'limits-restored',
    'insurer-restored',
    'settings-not-carried',
    'trust-not-carried',
  ]);
  expect((await laptop.issue()).quote.result.status).toBe('referred');
});

test.each([
  ['an archive', () => officePc(folderOfFormat(2))],
  [
    'the copies beside an archive',
    async () => {
      const pc = await officePc(folderOfFormat(2));
      for (const name of ['archive.sqlite', 'drafts', 'tariffs']) rmSync(join(pc.data, name), { recursive: true });
      expect(await pc.repair()).toMatchObject({ lost: [] });
      return pc;
    },
  ],
  [
    'a backup',
    async () => {
      const pc = await officePc(temporaryFolder());
      await pc.restore(formatFixture('backup-2', 'usb.tarifnik'));
      return pc;
    },
  ],
])(
  '%s of format 2: options, details of outcomes, a draft, a withdrawal and settings are all there',
  async (_, open) => {
    const pc = await open();
    const [declined, accepted] = ['26-11352-26317-01861', '26-17495-45726-52447'];
    expect(await openQuote(accepted, 'ru', pc.services)).toMatchObject({
      row: { status: 'approved', outcome: 'accepted', premium: '156000.00' },
      details: { policy: 'ПП-27/001' },
      versions: [{ number: declined, outcome: 'declined' }, { number: accepted }],
    });
    expect(pc.archive.outcomeDetails([declined])).toEqual([{ reason: 'Дорого' }]);
    expect([pc.drafts.all().length, [...pc.drafts.deletedIds()]]).toEqual([
      1,
      ['ca74b752-ebd2-4033-a035-6182380235d1'],
    ]);
    expect(new TariffShelf(pc.data).shelfOf('exhibition')).toMatchObject({ editions: [], withdrawn: [{}] });
    expect(pc.services.settings.read().limits).toEqual({ property: { maxSumInsured: '40000000' } });
    expect(await pc.problems()).toEqual([]);
  },
);

test.each([
  ['an archive', () => officePc(folderOfFormat(3))],
  [
    'the copies beside an archive',
    async () => {
      const pc = await officePc(folderOfFormat(3));
      pc.loseDatabase();
      expect(await pc.repair()).toMatchObject({ lost: [] });
      return pc;
    },
  ],
  ...(['restore', 'merge'] as const).map((take): [string, () => ReturnType<typeof officePc>] => [
    `a ${take} of a backup`,
    async () => {
      const pc = await officePc(temporaryFolder());
      await pc[take](formatFixture('backup-3', 'usb.tarifnik'));
      return pc;
    },
  ]),
])('%s of format 3: an offer is tied to its two quotes, and a search finds them', async (_, open) => {
  const pc = await open();
  const finds = (text: string) => pc.archive.search({ filter: { text } }).rows.map(({ sumInsured }) => sumInsured);
  const offers = pc.numbers().flatMap((number) => pc.archive.basedOn(number));
  expect(offers).toMatchObject([{ kind: 'offer' }, { number: offers[0]?.number }]);
  for (const text of [offers[0]!.number, 'бани дачи маяка'])
    expect(finds(text).sort()).toEqual(['1000000.00', '2000000.00']);
  expect([finds('ИМ-27/001'), await pc.problems()]).toEqual([['2000000.00'], []]);
});
