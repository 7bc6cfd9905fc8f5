import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Archive } from '../../main/archive/archive.ts';
import { distinctValues, findClients, judgeBy, pageStatement, type Search } from '../../main/archive/search.ts';
import { overviewOf } from '../../main/workstation/overview/overview.ts';
import type { ArchiveFilter } from '../../shared/archive/api.ts';
import { textFinder } from '../../shared/archive/search-query.ts';
import { temporaryFolder } from '../support/folders.ts';
import { archiveOf } from './sample-archive.ts';
import { sampleQuote } from './sample-quotes.ts';

const names = (archive: Archive, filter: ArchiveFilter) =>
  archive.search({ filter }).rows.map(({ insured }) => insured);

describe('search', () => {
  const archive = archiveOf([
    { name: 'ООО «Ёлочка»', inn: '7701234560', number: '27-11111-22222-33333' },
    { name: 'АО "Зеленый Мыс-2"', inn: '500100732259', number: '27-44444-55555-66666' },
    { name: 'Example Ltd', inn: '', number: '27-77777-88888-99999' },
    ...[
      '<img src=x onerror=alert(1)>',
      '"; DROP TABLE quotes; --',
      '=1+1',
      '100%_a\\b',
      'A* OR NEAR(b) ^c',
      '😀 смайл',
    ].map((name, place) => ({ name, inn: '', number: `27-00000-00000-0000${place}` })),
  ]);

  test.each([
    ['ёлочка', 'ООО «Ёлочка»'],
    ['ЕЛОЧКА', 'ООО «Ёлочка»'],
    ['е\u0308лоч', 'ООО «Ёлочка»'],
    ['ооо "елочка"', 'ООО «Ёлочка»'],
    ['лочк', 'ООО «Ёлочка»'],
    ['Ч', 'ООО «Ёлочка»'],
    ['чк', 'ООО «Ёлочка»'],
    ['7701234560', 'ООО «Ёлочка»'],
    ['012345', 'ООО «Ёлочка»'],
    ['№ 27-11111-22222-33333', 'ООО «Ёлочка»'],
    ['27111112222233333', 'ООО «Ёлочка»'],
    ['33333', 'ООО «Ёлочка»'],
    ['ЗЕЛЁНЫЙ', 'АО "Зеленый Мыс-2"'],
    ['  мыс\u00a0зелен ', 'АО "Зеленый Мыс-2"'],
    ['eXAMPLE', 'Example Ltd'],
    ['<img src=x', '<img src=x onerror=alert(1)>'],
    ['"; DROP', '"; DROP TABLE quotes; --'],
    ['=1+1', '=1+1'],
    ['%', '100%_a\\b'],
    ['_', '100%_a\\b'],
    ['*', 'A* OR NEAR(b) ^c'],
    ['OR NEAR(', 'A* OR NEAR(b) ^c'],
    ['😀', '😀 смайл'],
  ])('“%s” finds %s and nothing else', (text, name) => {
    expect(names(archive, { text })).toEqual([name]);
  });

  test('needs every word, and no text makes it fail', async () => {
    expect(names(archive, { text: 'ёлочка мыс' })).toEqual([]);
    const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.constant('я '.repeat(250)));
    await fc.assert(
      fc.property(texts, (text) => archive.search({ filter: { text } }).rows.length <= 9),
      { seed: 1, numRuns: 300 },
    );
  });

  test('finds what reading every name finds', async () => {
    const word = (minLength: number, maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...'аеЁБ'), minLength, maxLength });
    const all = await fc.sample(word(6, 14), { seed: 2, numRuns: 150 });
    const many = archiveOf(all.map((name) => ({ name })));
    const plain = (text: string) => text.toLowerCase().replaceAll('ё', 'е');
    await fc.assert(
      fc.property(word(1, 8), (text) => {
        const found = many.search({ filter: { text }, limit: 200 }).rows.map(({ insured }) => insured);
        expect(found).toEqual(expect.arrayContaining(all.filter((name) => plain(name).includes(plain(text)))));
        expect(found.sort()).toEqual(all.filter(textFinder(text)).sort());
      }),
      { seed: 3, numRuns: 150 },
    );
  });
});

describe('the list', () => {
  const archive = archiveOf([
    { name: 'В', issuedAt: '2027-02-01T00:30:00+12:00', premium: '900.00', underwriter: 'Первый' },
    { name: 'а', issuedAt: '2027-01-31T23:30:00-08:00', premium: '1000.00', product: 'cargo-delay' },
    { name: '«Б»', issuedAt: '2027-01-01T09:00:00+03:00', premium: '99.99', status: 'referred' },
    { name: 'Г', issuedAt: '2020-03-01T09:00:00+03:00', premium: '5', currency: 'JPY', validUntil: '2020-03-31' },
  ]);
  const sorted = (by: 'insured' | 'premium', descending: boolean) =>
    archive.search({ sort: { by, descending } }).rows.map(({ insured }) => insured);

  test('is newest first by the moment of issue, whatever the order of storing', () => {
    expect(names(archive, {})).toEqual(['а', 'В', '«Б»', 'Г']);
  });

  test('filters by the date printed on the sheet, both ends included', () => {
    expect(names(archive, { from: '2027-01-01', to: '2027-01-31' })).toEqual(['а', '«Б»']);
    expect(names(archive, { from: '2027-02-01' })).toEqual(['В']);
  });

  test('filters by product, underwriter, status and outcome', () => {
    expect(names(archive, { product: 'cargo-delay' })).toEqual(['а']);
    expect(names(archive, { underwriter: 'Первый', text: '7701' })).toEqual(['В']);
    expect(names(archive, { status: 'referred' })).toEqual(['«Б»']);
    expect(names(archive, { outcome: 'expired' })).toEqual(['Г']);
    expect(archive.count({ outcome: 'open' })).toBe(3);
    expect(archive.file.read((db) => distinctValues(db, 'product'))).toEqual(['cargo-delay', 'property']);
  });

  test('sorts names without case or quotation marks, and premiums as amounts within a currency', () => {
    expect(sorted('insured', false)).toEqual(['а', '«Б»', 'В', 'Г']);
    expect(sorted('premium', true)).toEqual(['а', 'В', '«Б»', 'Г']);
  });

  test('pages through equal values with no quote skipped or repeated', () => {
    const many = archiveOf(Array.from({ length: 23 }, (_, place) => ({ premium: `${place % 3}.00` })));
    for (const by of ['issuedAt', 'number', 'insured', 'premium', 'validUntil'] as const) {
      for (const search of [
        { sort: { by, descending: true } },
        { sort: { by, descending: false }, filter: { text: 'пр' } },
      ]) {
        const pages = [...many.pages({ ...search, limit: 5 })];
        expect(pages.map((page) => page.length)).toEqual([5, 5, 5, 5, 3]);
        expect(pages.flat()).toEqual(many.search(search).rows);
      }
    }
  });

  test('keeps the order of quotes issued within one second', () => {
    const issuedAt = '2027-01-15T10:00:00+03:00';
    const many = archiveOf([{ name: '0', issuedAt, number: '27-09990-99999-99999' }]);
    for (let place = 1; place < 40; place++) {
      many.store(sampleQuote({ name: String(place), issuedAt, number: many.newNumber(issuedAt) }));
    }
    expect(names(many, {}).map(Number)).toEqual(Array.from({ length: 40 }, (_, place) => 39 - place));
  });
});

test('a quote expires by itself, unless the client has answered', () => {
  const number = '20-00000-00000-00001';
  const archive = archiveOf([{ number, issuedAt: '2020-03-01T09:00:00+03:00', validUntil: '2020-03-31' }]);
  const after = (outcome: 'open' | 'accepted' | 'declined') => {
    archive.setOutcome(number, outcome, 'Образцов');
    return archive.search().rows[0]?.outcome;
  };
  expect([after('accepted'), after('declined'), after('open')]).toEqual(['accepted', 'declined', 'expired']);
});

test('a known client is suggested once, by name or INN, in the latest spelling', () => {
  const archive = archiveOf([
    { name: 'ООО "Ёлка"', number: '27-55555-00000-00001' },
    { name: 'АО «Елкино»', inn: '500100732259', number: '27-55555-00000-00002' },
    { name: 'ООО «Елка»', number: '27-55555-00000-00003' },
  ]);
  const suggest = (text: string) => archive.file.read((db) => findClients(db, text)).map(({ name }) => name);
  expect(suggest('ёлк')).toEqual(['ООО «Елка»', 'АО «Елкино»']);
  expect(suggest('5001')).toEqual(['АО «Елкино»']);
  expect([suggest('55555'), suggest('')]).toEqual([[], []]);
});

test('the overview sums exactly and never adds currencies', () => {
  const number = '27-00000-00000-00001';
  const archive = archiveOf([
    { number, premium: '99999999999999999999.01' },
    { premium: '0.02', product: 'cargo-delay' },
    { premium: '7', currency: 'JPY', issuedAt: '2027-02-01T00:10:00+03:00' },
  ]);
  archive.setOutcome(number, 'accepted', 'Образцов');
  const { total, months, products } = overviewOf(archive.pages({}), (product) => ({ ru: product, en: product }));
  expect(total).toEqual({
    quotes: 3,
    accepted: 1,
    acceptedShare: '33.3',
    premiums: [
      { currency: 'RUB', quoted: '99999999999999999999.03', accepted: '99999999999999999999.01' },
      { currency: 'JPY', quoted: '7', accepted: '0' },
    ],
  });
  expect(months.map(({ month, quotes, acceptedShare }) => [month, quotes, acceptedShare])).toEqual([
    ['2027-01', 2, '50.0'],
    ['2027-02', 1, '0.0'],
  ]);
  expect(products.map(({ product, quotes }) => [product, quotes])).toEqual([
    ['property', 2],
    ['cargo-delay', 1],
  ]);
});

test('the overview counts a revised quote in its revision’s place if the client accepted it', () => {
  const number = '27-00000-00000-00001';
  const archive = archiveOf([
    { number, premium: '100.00' },
    { revises: number, premium: '20.00' },
  ]);
  const quoted = () => overviewOf(archive.deals({}), () => ({ ru: '', en: '' })).total.premiums[0]?.quoted;
  expect(quoted()).toBe('20.00');
  archive.setOutcome(number, 'accepted', 'Образцов');
  expect(quoted()).toBe('100.00');
});

describe('the query plan', () => {
  // The archive keeps no statistics, so a plan is the same at any size.
  const plan = (search: Search) =>
    new Archive(temporaryFolder()).file.read((db) => {
      judgeBy(db, undefined);
      const { sql, values } = pageStatement(search);
      const steps = db.all<{ parent: number; detail: string }>(`EXPLAIN QUERY PLAN ${sql}`, values);
      expect(steps.filter(({ detail }) => /^SCAN (a|later|listing)\b/.test(detail))).toEqual([]);
      return steps
        .flatMap(({ parent, detail }) => (parent === 0 && !detail.includes('SUBQUERY') ? [detail] : []))
        .join('; ');
    });

  test.each<[Search, RegExp]>([
    [{}, /^SCAN l$/],
    [{ after: '5' }, /^SEARCH l USING INTEGER PRIMARY KEY \(rowid<\?\)$/],
    [{ filter: { from: '2027-01-01', to: '2027-01-31' } }, /PRIMARY KEY \(rowid>\? AND rowid<\?\)$/],
    [{ filter: { product: 'x' }, after: '5' }, /listing_by_product \(product=\? AND rowid<\?\)$/],
    [{ filter: { underwriter: 'x' } }, /listing_by_underwriter/],
    [{ filter: { status: 'approved' } }, /listing_by_status/],
    [{ filter: { outcome: 'accepted' } }, /listing_by_outcome/],
    [
      { filter: { text: 'я', product: 'x' }, after: '5' },
      /^SCAN search VIRTUAL TABLE INDEX \d+:M1<; SEARCH l USING INTEGER PRIMARY KEY/,
    ],
    [
      { filter: { text: 'северной pdtpls' }, after: '5' },
      /^SCAN search VIRTUAL TABLE INDEX \d+:M1<; SEARCH l USING INTEGER PRIMARY KEY.*; SEARCH t USING INTEGER PRIMARY KEY/,
    ],
    [{ sort: { by: 'premium', descending: true }, after: '5' }, /^SEARCH l USING INDEX listing_by_premium/],
    [{ sort: { by: 'insured', descending: false } }, /listing_by_words/],
    [{ sort: { by: 'number', descending: false } }, /listing_by_number/],
    [{ sort: { by: 'validUntil', descending: false } }, /listing_by_validity/],
  ])('of %j reads one page from an index and sorts nothing', (search, expected) => {
    expect(plan(search)).toMatch(expected);
    expect(plan(search)).not.toMatch(/TEMP B-TREE/);
  });
});
