import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Archive } from '../../main/archive/archive.ts';
import { sha256 } from '../../main/archive/database.ts';
import { describedText } from '../../main/archive/described-texts.ts';
import type { SignedRecord } from '../../main/archive/records.ts';
import { textFinder } from '../../shared/archive/search-query.ts';
import { searchWords } from '../../shared/archive/search-words.ts';
import { temporaryFolder } from '../support/folders.ts';
import { officePc } from './office-pc.ts';
import { archiveOf } from './sample-archive.ts';
import { sampleQuote } from './sample-quotes.ts';

const found = (archive: Archive, text: string) =>
  archive.search({ filter: { text }, limit: 200 }).rows.map(({ insured }) => insured);

describe('a name', () => {
  const CASES: Record<string, string[]> = {
    'ООО «Северная звезда»': [
      ...['северной звезды', 'Северную звезду', 'звездой северной', 'северные', 'OOO звезда', 'звезда\u0301'],
      ...['ctdthyfz pdtplf', 'CTDTHYJQ PDTPLS', 'ооо ctdthy', 'Ceвepнaя', 'ceвepнoй', 'звездá'],
    ],
    'АО «Образцпром»': ['образцпрома', 'Образцпромом', 'fj j,hfpwghjv'],
    'АО «Урал»': ['урала', 'уралом'],
    'АО «Ураган»': ['урагану'],
    'АО «Ветер Юга»': ['ветра', 'ветром', 'югу'],
    'АО «Дворцы»': ['дворец'],
    'ИП Примеров': ['Примеровой', 'примеровым'],
    'АО «Хлеб»': ['[kt,', '[kt,f'],
    'АО «Жуков»': [';erjd'],
    'АО «POCTOK-Tpaнc»': ['росток транс', 'ростка', 'hjcnjr'],
    'АО «Заре\u0301чье»': ['заречье', 'заречья', 'Заре´чье'],
    'Société Müller-Łódź': ['societe muller lodz', 'SOCIÉTÉ', 'mu\u0308ller'],
    'Sample Shipping Company': ['companies', 'shipped', 'ыфьзду', 'Sаmрlе'],
    'АО «Йод»': ['йод', 'и\u0306од'],
  };
  const names = Object.keys(CASES);
  const archive = archiveOf(names.map((name) => ({ name, inn: '' })));

  test.each(Object.entries(CASES).flatMap(([name, texts]) => texts.map((text) => [text, name])))(
    '“%s” finds %s alone, in the archive, among known clients and in a text at hand',
    (text, name) => {
      expect(found(archive, text)).toEqual([name]);
      expect(archive.clients(text)).toEqual([{ name, inn: '' }]);
      expect(names.filter(textFinder(text))).toEqual([name]);
    },
  );

  test.each(['иод', 'южной звезды', 'звездолёт', 'дуб', 'ыф'])('“%s” finds nothing', (text) => {
    expect(found(archive, text)).toEqual([]);
  });

  test('is found by any part of it, whatever its letters', async () => {
    const letters = fc.constantFrom(...'aáeéиийкkßǿѐ한ﬁİς/[§¬ -', '\u0301', '\u0306');
    const all = await fc.sample(fc.string({ unit: letters, minLength: 4, maxLength: 12 }), { seed: 4, numRuns: 80 });
    const many = archiveOf(all.map((name) => ({ name })));
    for (const name of all) {
      for (const word of searchWords(name))
        for (const part of [word, word.slice(1), word.slice(0, -1)]) expect(found(many, part)).toContain(name.trim());
    }
  });

  test('is not found by the longest text of different words, which fails nothing', () => {
    const text = Array.from({ length: 250 }, (_, place) => String.fromCodePoint(0x4e00 + place)).join(' ');
    expect([found(archive, text), found(archive, text.replaceAll(' ', ','))]).toEqual([[], []]);
  });
});

describe('what a quote describes', () => {
  const request = {
    broker: 'Брокер «Маяк»',
    subject: 'Склад готовой продукции,\nТверь, ул. Вымышленная, 12',
    conditions: 'Франшиза',
    inputs: { objects: [{ name: 'Котельная № 3', kind: 'immovable' }] },
  };
  const archive = archiveOf([{ name: 'Первый', request }, { name: 'Второй' }]);

  test.each(['маяка', 'vfzr', 'склады твери', 'котельной', 'первый котельн маяк'])('is found by “%s”', (text) => {
    expect(found(archive, text)).toEqual(['Первый']);
    expect(archive.clients(text)).toEqual([]);
  });

  test.each(['immovable', 'франшиза', 'второй маяк'])('is not found by “%s”', (text) => {
    expect(found(archive, text)).toEqual([]);
  });

  test('includes an item’s text that names its line, whatever the field is called', async () => {
    const pc = await officePc(temporaryFolder());
    const objects = ['Баня', 'Гараж'].map((name) => ({
      name,
      kind: 'immovable',
      sumInsured: '1000',
      perils: ['fire'],
    }));
    const { quote } = await pc.issue({ product: 'property', inputs: { objects } });
    const renamed = objects.map(({ name, ...rest }) => ({ title: name, ...rest }));
    const text = describedText({ ...quote, request: { ...quote.request, inputs: { objects: renamed } } });
    expect(searchWords(text)).toEqual(['баня', 'гараж']);
  });

  test('does not crowd a client out of the suggestions', () => {
    const brokered = Array.from({ length: 2010 }, () => ({ request: { broker: 'Маяк' } }));
    const many = archiveOf([{ name: 'АО «Маяк»', issuedAt: '2020-01-01T09:00:00+03:00' }, ...brokered]);
    expect(many.clients('маяк')).toMatchObject([{ name: 'АО «Маяк»' }]);
  });
});

test('a policy’s number finds its quote while that outcome stands, also after a merge or a restore', async () => {
  const [pc, office] = [await officePc(temporaryFolder()), await officePc(temporaryFolder())];
  const [{ number }] = [await pc.issue(), await pc.issue()];
  const finds = ({ archive }, text: string) => archive.search({ filter: { text } }).rows.map((row) => row.number);

  pc.archive.setOutcome(number, 'accepted', 'Образцов', { policy: 'ИМ-27/001' });
  for (const text of ['ИМ-27/001', 'им27001', 'им27/001', 'BV-27/001']) expect(finds(pc, text), text).toEqual([number]);
  const first = await pc.backup();
  await office.merge(first);
  expect(finds(office, 'ИМ-27/001')).toEqual([number]);

  pc.archive.setOutcome(number, 'accepted', 'Образцов', { policy: 'ГР-28/777' });
  const [second, late] = [await pc.backup(), await officePc(temporaryFolder())];
  await office.merge(second);
  for (const backup of [second, first]) await late.merge(backup);
  await pc.restore(first);
  for (const one of [pc, office, late]) {
    expect([finds(one, 'ИМ-27/001'), finds(one, 'ГР-28/777'), await one.problems()]).toEqual([[], [number], []]);
  }

  pc.archive.setOutcome(number, 'open', 'Образцов');
  expect([finds(pc, 'ГР-28/777'), finds(pc, number), await pc.problems()]).toEqual([[], [number], []]);
});

test('a document is tied to the very file of its quote, whichever of the two came first', () => {
  const [quote, other] = [sampleQuote({ name: 'Первый' }), sampleQuote({ name: 'Второй' })];
  const { number, issuedAt, lang, insurer, underwriter } = sampleQuote().quote;
  const basedOn = [
    { number: quote.quote.number, sha256: sha256(quote.sheet) },
    { number: other.quote.number, sha256: sha256('another file') },
  ];
  const record = { kind: 'tally', number, issuedAt, lang, insurer, underwriter, basedOn };
  const tally: SignedRecord = { ...quote, quote: record, sheet: Buffer.from('tally') };
  for (const order of [
    [quote, other, tally],
    [tally, other, quote],
  ]) {
    const archive = archiveOf([]);
    for (const signed of order) archive.store(signed);
    expect(basedOn.map((tie) => archive.basedOn(tie.number))).toEqual([[record], []]);
    expect(found(archive, number)).toEqual(['Первый']);
  }
});
