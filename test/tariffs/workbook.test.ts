import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { editionChanges } from '../../main/tariffs/editions/changes.ts';
import { editSource } from '../../main/tariffs/editions/edit-source.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { EditedWorkbook } from '../../main/tariffs/workbook/edited-workbook.ts';
import { editionFromWorkbook } from '../../main/tariffs/workbook/edition-from-workbook.ts';
import { exportWorkbook } from '../../main/tariffs/workbook/export-workbook.ts';
import { temporaryFolder } from '../support/folders.ts';
import { convertWithLibreOffice, hasLibreOffice } from '../support/libreoffice.ts';
import { PRODUCTS } from '../support/pricing.ts';
import { bundledSource, changed, editWorkbook, EXHIBITION } from '../support/tariffs.ts';

const NAMING = { edition: '2028-1', effectiveFrom: '2028-01-01' };
const RENAMED = { 'edition: 2027-1': 'edition: 2028-1', 'From: 2027-01-01': 'From: 2028-01-01' };

async function exported(source, lang = 'en') {
  const { definition, ref } = readTariff(source);
  const path = join(temporaryFolder(), 'тариф.xlsx');
  await exportWorkbook(path, definition, ref.fingerprint, lang);
  return path;
}

async function imported(path, source, naming = {}) {
  return editionFromWorkbook(await EditedWorkbook.open(path, 'book.xlsx'), readTariff(source), {
    taken: [],
    ...naming,
  });
}

async function edited(cells, { source = EXHIBITION, naming = NAMING, edit = undefined } = {}) {
  const path = await exported(source);
  await editWorkbook(path, cells, edit);
  return imported(path, source, naming);
}

describe('an untouched round trip gives the very same file', () => {
  test.each(PRODUCTS)('%s', async (product) => {
    const source = bundledSource(product);
    expect(await imported(await exported(source, 'ru'), source)).toBe(source);
  });

  const precise = changed(EXHIBITION, {
    '0.35': '0.12345678901234567891',
    '0.60': '0.100000000000001',
    '2.2': '2.200',
  });

  test('with figures of more digits than Excel keeps', async () => {
    expect(await edited({}, { source: precise, naming: {} })).toBe(precise);
  });

  test.skipIf(!hasLibreOffice)('after LibreOffice has saved the workbook', async () => {
    for (const source of [bundledSource('cargo-delay'), precise]) {
      expect(await imported(await convertWithLibreOffice(await exported(source, 'ru'), 'xlsx'), source)).toBe(source);
    }
  });
});

test('a changed rate changes its own characters, the edition’s name and date, and the example that it moves', async () => {
  // 10 000 000 × 0.25% × 1.5 × 0.9 × 1.2
  const expected = changed(EXHIBITION, { ...RENAMED, '[0.20,': '[0.25,', '32400.00': '40500.00' });
  expect(await edited({ 'Base rates!C5': 0.25 })).toBe(expected);
});

test.each([
  ['a number', 0.4],
  ['float noise', 0.4000000000000001],
  ['noise left by a subtraction', { formula: '100.4-100', result: 100.4 - 100 }],
  ['a decimal comma in text', ' 0,4 '],
  ['a percent sign in text', '0,4 %'],
  ['a cell formatted as a percentage', [0.004, '0.00%']],
])('%s is read as the figure meant, with the tariff’s decimals', async (_, content) => {
  expect(await edited({ 'Base rates!D5': content })).toBe(changed(EXHIBITION, { ...RENAMED, '0.35]': '0.40]' }));
});

test('a dash blanks a cell, a figure fills a blank, and examples follow', async () => {
  const expected = changed(EXHIBITION, {
    ...RENAMED,
    '0.35]': "'-']",
    "0.60, '-']": '0.60, 1.1]',
    // 10 000 000 × 1.1% × 1.5, and unguarded art is referred.
    '{ status: refused }': '{ status: referred, premium: 165000.00 }',
  });
  expect(await edited({ 'Base rates!D5': '—', 'Base rates!D6': 1.1 })).toBe(expected);
});

test('parameters and permitted ranges can be changed', async () => {
  const cells = {
    'Parameters!C2': 0.8,
    'Permitted ranges!C2': 0.5,
    'Permitted ranges!D2': 'Нет',
    'Permitted ranges!E2': '-',
  };
  const expected = { ...RENAMED, 'value: 0.9': 'value: 0.8', '[0.8, 1.5]': '(0.5, )', '32400.00': '28800.00' };
  expect(await edited(cells)).toBe(changed(EXHIBITION, expected));
});

test('rows of ranges can be added and replaced', async () => {
  const cells = { B5: '[1; 3,5]', C5: 0.7, B8: '(90, 180]', C8: 3, B9: '(3.5, 7]', C9: 1 };
  const inSheet = Object.fromEntries(
    Object.entries(cells).map(([cell, value]) => [`Length of the show!${cell}`, value]),
  );
  const rows = { "'[1, 7]': 1.0": "'[1, 3.5]': 0.7\n      '(3.5, 7]': 1", ': 2.2': ": 2.2\n      '(90, 180]': 3" };
  expect(await edited(inSheet)).toBe(changed(EXHIBITION, { ...RENAMED, ...rows }));
});

test('a corrected misprint loses its notice and a changed base rate its derivation, and both are listed', async () => {
  const source = bundledSource('cargo-delay');
  const edit = (book) => {
    const periods = book.worksheets.find(({ name }) => name.startsWith('Indemnity period'));
    [periods.getCell('F8').value, periods.getCell('H13').value] = [0.69, 0.99];
  };
  const { definition } = readTariff(await edited({ 'Annual base rates!C5': 0.78 }, { source, edit }));
  const misprints = definition.tables.periodFactors.notes.filter(({ notice }) => notice?.code === 'suspect-cell');
  expect(misprints.map(({ rows, columns }) => `${rows}/${columns}`)).toEqual(['10/20', '11/25']);
  expect(Object.keys(definition.derivations)).toEqual([
    'partial-loss',
    'wreck',
    'vessel-damage',
    'vehicle-damage',
    'general-average',
  ]);
  const listed = editionChanges(readTariff(source).definition, definition).filter(({ kind }) => kind === 'other');
  expect(new Set(listed.map(({ path }) => path.slice(0, 3).join('.')))).toEqual(
    new Set(['tables.periodFactors.notes', 'derivations.all-risks']),
  );

  const construction = await edited({ 'Parameters!C2': 0.21 }, { source: bundledSource('construction-delay') });
  expect(readTariff(construction).definition.derivations).toBeUndefined();
});

test('a divisor set to 0 is refused at its cell', async () => {
  const source = bundledSource('business-interruption');
  await expect(edited({ 'Parameters!C2': 0 }, { source })).rejects.toThrow(/cell C2: .*a divisor is always zero/);
});

test('renamed sheets, moved rows and the user’s own workings make no difference', async () => {
  const edit = (book) => {
    const sheet = book.getWorksheet('Base rates');
    const [first, second] = [sheet.getRow(5).values, sheet.getRow(6).values];
    [sheet.getRow(5).values, sheet.getRow(6).values] = [second, first];
    sheet.insertRow(1, []);
    sheet.name = 'Ставки 2028';
    book.addWorksheet('Notes').addRow(['inflation', 1.07]);
  };
  expect(await edited({ 'Ставки 2028!G6': 1.07 }, { edit, naming: {} })).toBe(EXHIBITION);
});

test('the workbook’s first sheet can date the edition, which is then named after its date', async () => {
  const cells = { 'Edition!C4': [new Date('2028-01-01'), 'dd.mm.yyyy'] };
  expect(readTariff(await edited(cells, { naming: {} })).definition).toMatchObject({
    edition: '2028-01-01',
    effectiveFrom: '2028-01-01',
  });
  expect(readTariff(await edited(cells, { naming: { taken: ['2028-01-01'] } })).ref.edition).toBe('2028-01-01.2');
});

test.each([
  [{ 'Base rates!C5': 'много' }, /“Base rates”, cell C5: “много” is not a number/],
  [{ 'Base rates!C5': null }, /cell C5: the figure was erased/],
  [{ 'Base rates!C5': -0.2 }, /cell C5: a negative figure/],
  [{ 'Base rates!C5': [new Date('2027-02-01'), 'dd.mmm'] }, /cell C5: Excel seems to have taken the number for a date/],
  [{ 'Base rates!C5': 46419 }, /cell C5: Excel seems to have taken the number for a date/],
  [{ 'Base rates!C5': { error: '#DIV/0!' } }, /cell C5: the formula gives the error #DIV\/0!/],
  [{ 'Base rates!C5': { formula: 'D5*2' } }, /cell C5: the formula was saved without its result/],
  [{ 'Base rates!C5': 1e30 }, /cell C5: there are too many digits/],
  [{ 'Base rates!B5': 'Robots' }, /cell B5: the table has no “Robots”.*\n.*lacks “Machinery”/],
  [{ 'Base rates!E4': 'Tent', 'Base rates!E5': 1 }, /cell E4: the table has no “Tent”/],
  [{ 'Length of the show!B8': '(30,90]', 'Length of the show!C8': 3 }, /cell B8: this is already in the workbook/],
  [{ 'Length of the show!C8': 3 }, /cell B8: a row of figures has no heading/],
  [{ 'Length of the show!B7': '(40, 90]' }, /cell B7: A value over 30 to 40 falls in no range/],
  [{ 'Parameters!C2': [0.9, '0%'] }, /“Parameters”, cell C2: the figure is a percentage/],
  [{ 'Parameters!B2': 'Another factor' }, /cell B2: this should be “Factor for a guard”/],
  [{ 'Permitted ranges!C2': 2 }, /cell C2: the range holds no value/],
  [{ 'Permitted ranges!C2': 1.1 }, /“Permitted ranges”, cell C2: The default 1 is not among/],
  [{ 'Base rates!C5': 'x', 'Parameters!C2': 'y' }, /cell C5.*\n.*cell C2/],
  [{ 'Edition!A1': 'tariff-workbook 2' }, /newer release/],
  [{ 'Edition!A1': null }, /not a tariff workbook/],
])('a fault names its cell: %j', async (cells, message) => {
  await expect(edited(cells)).rejects.toThrow(message);
});

test('a changed workbook needs a date, and every sheet', async () => {
  await expect(edited({ 'Base rates!C5': 1 }, { naming: {} })).rejects.toThrow(/“Edition”, cell C4: give the date/);
  await expect(edited({}, { edit: (book) => book.removeWorksheet('Base rates') })).rejects.toThrow(
    /lacks “Base rates”/,
  );
});

describe('editing the text', () => {
  test('a value shared through aliases changes in one place only', () => {
    const source = 'a: &r [1, 2] # kept\nb: &m { r: *r, n: 3 }\nc:\n  <<: *m\n';
    expect(editSource(source, [{ path: ['a', 0], value: '9' }])).toBe(
      'a: &r [9, 2] # kept\nb: &m { r: [1, 2], n: 3 }\nc:\n  <<: *m\n',
    );
    expect(editSource(source, [{ path: ['c', 'r', 1], value: '9' }])).toBe(
      'a: &r [1, 2] # kept\nb: &m { r: [1, 2], n: 3 }\nc:\n  <<: { r: [1, 9], n: 3 }\n',
    );
  });

  test.each([
    ['t: { 1: a, 2: b, 3: c }\n', 't: { 0: x, 2: b, 2.5: y, }\n'],
    ['t:\n  1: a # one\n  2: b # two\n  3:\n    - c\nu: 1\n', 't:\n  0: x\n  2: b # two\n  2.5: y\nu: 1\n'],
  ])('keys are added and removed together in %j', (source, expected) => {
    const edits = [
      { path: ['t', '1'] },
      { path: ['t', '3'] },
      { path: ['t', '0'], value: 'x' },
      { path: ['t', '2.5'], value: 'y', after: '2' },
    ];
    expect(editSource(source, edits).replace(/, +}/, ', }')).toBe(expected);
  });
});
