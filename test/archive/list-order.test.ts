import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Archive } from '../../main/archive/archive.ts';
import { findClients, laterRows } from '../../main/archive/search.ts';
import { takeRecords } from '../../main/backups/merge.ts';
import { overviewOf } from '../../main/workstation/overview/overview.ts';
import { temporaryFolder } from '../support/folders.ts';
import { sampleQuote } from './sample-quotes.ts';

const ORIGINAL = '27-00000-00000-00000';

// Few values of each kind, so that most rows tie. The first two moments are one second in two time zones.
const particulars = fc.record({
  number: fc.integer({ min: 10_000, max: 99_999 }).map((group) => `27-${group}-00000-00000`),
  issuedAt: fc.constantFrom('2027-01-15T10:00:00+03:00', '2027-01-15T17:00:00+10:00', '2027-01-15T10:00:01+03:00'),
  name: fc.constantFrom('ООО «Ёлка»', 'ООО "Елка"', 'АО «Елкино»'),
  premium: fc.constantFrom('1.00', '2.00'),
  validUntil: fc.constantFrom('2199-01-01', '2199-01-02'),
  product: fc.constantFrom('property', 'cargo-delay'),
  revises: fc.constantFrom(ORIGINAL, undefined),
});

const inTwoOrders = fc
  .uniqueArray(particulars, { selector: ({ number }) => number, minLength: 4, maxLength: 14, size: 'max' })
  .chain((quotes) => fc.tuple(fc.constant(quotes), fc.shuffledSubarray(quotes, { minLength: quotes.length })));

/** The sample sheets are not signed, so each is taken to bear out its own record. */
async function mergedFrom(quotes) {
  const archive = new Archive(temporaryFolder());
  const records = quotes.map((each) => ({ ...sampleQuote(each), answers: [], outcomes: [], notes: [] }));
  const examine = async (sheet) => ({
    ...records.find((record) => record.sheet === sheet),
    reproduced: true,
    countersigned: false,
  });
  const found = records.map((record) => ({ number: record.quote.number, record }));
  await takeRecords(archive.file, found, { actor: '', purpose: 'merge' }, { examine, step() {} });
  return archive;
}

const SEARCHES = (['issuedAt', 'number', 'insured', 'premium', 'validUntil'] as const).flatMap((by) =>
  [true, false].flatMap((descending) =>
    [{}, { text: 'елк' }, { product: 'property' }].map((filter) => ({ sort: { by, descending }, filter })),
  ),
);

function listsOf(archive: Archive, limit: number) {
  return {
    searches: SEARCHES.map((search) => [...archive.pages({ ...search, limit })].flat()),
    later: archive.file.read((db) => laterRows(db, ORIGINAL)),
    clients: archive.file.read((db) => findClients(db, 'елк')),
    overview: overviewOf(archive.deals({ limit }), (product) => ({ ru: product, en: product })),
  };
}

test('every list is the same whatever the order of merging and the size of a page', async () => {
  await fc.assert(
    fc.asyncProperty(inTwoOrders, fc.integer({ min: 1, max: 4 }), async ([quotes, shuffled], limit) => {
      const [one, other] = [await mergedFrom(quotes), await mergedFrom(shuffled)];
      expect(listsOf(other, limit)).toEqual(listsOf(one, 100));

      const newestFirst = quotes
        .map(({ issuedAt, number }) => `${Date.parse(issuedAt)} ${number}`)
        .sort()
        .reverse();
      expect(other.search().rows.map(({ number }) => number)).toEqual(newestFirst.map((key) => key.split(' ')[1]));
    }),
    { seed: 9, numRuns: 15 },
  );
});
