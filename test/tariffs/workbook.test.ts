import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { editionChanges } from '../../main/tariffs/editions/changes.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { convertWithLibreOffice, hasLibreOffice } from '../support/libreoffice.ts';
import { PRODUCTS } from '../support/pricing.ts';
import { bundledSource, changed, editWorkbook, EXHIBITION, EXHIBITION_FILE } from '../support/tariffs.ts';
import { editionIn, exported } from './workbooks.ts';

const NAMING = { edition: '2028-1', effectiveFrom: '2028-01-01' };
const RENAMED = { 'edition: 2027-1': 'edition: 2028-1', 'From: 2027-01-01': 'From: 2028-01-01' };

const imported = async (path, source, naming = {}) => (await editionIn(path, source, naming)).source;

async function edited(cells, { source = EXHIBITION, naming = NAMING, edit = undefined } = {}) {
  const path = await exported(source);
  await editWorkbook(path, cells, edit);
  return imported(path, source, naming);
}

describe('an untouched round trip gives the very same file', () => {
  const folder = dirname(EXHIBITION_FILE);
  const samples = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.yaml'));

  test.each([
    ...PRODUCTS.map((product) => [product, bundledSource(product)]),
    ...samples.map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  ])('%s; and the same tariff on a PC that has never had it', async (_, source) => {
    const { definition } = readTariff(source);
    for (const lang of ['ru', 'en']) {
      const path = await exported(source, lang);
      expect(await editionIn(path, source)).toEqual({ source, warnings: [] });
      expect(editionChanges(definition, readTariff(await imported(path)).definition)).toEqual([]);
    }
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
  const path = await exported(EXHIBITION);
  await editWorkbook(path, { 'Base rates!C5': 0.25 });
  expect(await editionIn(path, EXHIBITION, NAMING)).toMatchObject({
    source: expected,
    warnings: [
      { cell: { en: 'Sheet “Examples”, cell F2' }, text: { en: expect.stringContaining('40,500.00 in place of') } },
    ],
  });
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
  const cells = { 'Parameters!D2': 0.8, 'Fields!G6': '>0,5', 'Fields!H6': null };
  const expected = { ...RENAMED, 'value: 0.9': 'value: 0.8', '[0.8, 1.5]': '(0.5, )', '32400.00': '28800.00' };
  expect(await edited(cells)).toBe(changed(EXHIBITION, expected));
});

test('rows of ranges can be added and replaced', async () => {
  const cells = { B5: '[1; 3,5]', C5: 0.7, B8: '(90, 180]', C8: 3, B9: '(3.5, 7]', C9: 1 };
  const inSheet = Object.fromEntries(
    Object.entries(cells).map(([cell, value]) => [`Length of the show!${cell}`, value]),
  );
  const rows = { "'[1, 7]': 1.0": "'[1, 3.5]': 0.7", ': 2.2': ": 2.2\n      '(90, 180]': 3\n      '(3.5, 7]': 1" };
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

  const construction = await edited({ 'Parameters!D2': 0.21 }, { source: bundledSource('construction-delay') });
  expect(readTariff(construction).definition.derivations).toBeUndefined();
});

test('a divisor set to 0 is refused', async () => {
  const source = bundledSource('business-interruption');
  await expect(edited({ 'Parameters!D2': 0 }, { source })).rejects.toThrow(
    /cell [A-Z]+\d+: .*a divisor is always zero/,
  );
});

test('renamed sheets, moved rows and the user’s own workings change nothing, and the workings are pointed out', async () => {
  const edit = (book) => {
    const sheet = book.getWorksheet('Base rates');
    const [first, second] = [sheet.getRow(5).values, sheet.getRow(6).values];
    [sheet.getRow(5).values, sheet.getRow(6).values] = [second, first];
    sheet.insertRow(1, []);
    sheet.name = 'Ставки 2028';
    book.addWorksheet('Notes').addRow(['inflation', 1.07]);
  };
  const path = await exported(EXHIBITION);
  await editWorkbook(path, { 'Ставки 2028!G6': 1.07 }, edit);
  expect(await editionIn(path, EXHIBITION)).toMatchObject({
    source: EXHIBITION,
    warnings: [
      { code: 'not-read', cell: { en: 'Sheet “Ставки 2028”, cell G6' } },
      { code: 'not-read', cell: { en: 'Sheet “Notes”, cell A1' } },
    ],
  });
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
  [{ 'Base rates!C5': null }, /cell C5: the cell is empty/],
  [{ 'Base rates!C5': -0.2 }, /cell C5: a negative figure/],
  [{ 'Base rates!C5': [new Date('2027-02-01'), 'dd.mmm'] }, /cell C5: Excel seems to have taken the number for a date/],
  [{ 'Base rates!C5': 46419 }, /cell C5: Excel seems to have taken the number for a date/],
  [{ 'Base rates!C5': { error: '#DIV/0!' } }, /cell C5: the formula gives the error #DIV\/0!/],
  [{ 'Base rates!C5': { formula: 'D5*2' } }, /cell C5: the formula was saved without its result/],
  [{ 'Base rates!C5': 1e30 }, /cell C5: there are too many digits/],
  [{ 'Base rates!B5': 'Robots' }, /cell B5: the sheet “Options” has no “Robots”.* It has: machinery, art/],
  [{ 'Base rates!E4': 'Tent', 'Base rates!E5': 1 }, /cell E4: the sheet “Options” has no “Tent”/],
  [{ 'Length of the show!B8': '(30,90]', 'Length of the show!C8': 3 }, /cell B8: this is already in the workbook/],
  [{ 'Length of the show!C8': 3 }, /cell B8: a row of figures has no heading/],
  [{ 'Length of the show!B7': '(40, 90]' }, /cell B7: A value over 30 to 40 falls in no range/],
  [{ 'Length of the show!B8': '90-180', 'Length of the show!C8': 3 }, /cell B8: “90-180” is not a range/],
  [{ 'Length of the show!D4': 'Other', 'Length of the show!D5': 3 }, /cell D4: the table has one column/],
  [{ 'Base rates!B1': 'New rates' }, /“Base rates”, cell B1: this is only a caption/],
  [{ 'Base rates!C2': 'coefficient' }, /cell C2: this is only a caption/],
  [{ 'Edition!B1': 'Another title' }, /“Edition”, cell B1: this is only a caption/],
  [{ 'Parameters!D2': [0.9, '0%'] }, /“Parameters”, cell D2: the figure is a percentage/],
  [{ 'Parameters!D2': 0 }, /“Parameters”, cell D2: the coefficient is 0/],
  [{ 'Parameters!D2': null }, /“Parameters”, cell D2: fill in “Value”/],
  [{ 'Parameters!C3': 'Another factor', 'Parameters!D3': 2 }, /cell B3: fill in “Name”/],
  [{ 'Parameters!B3': 'guardFactor' }, /cell B3: this is already in the workbook/],
  [{ 'Parameters!B2': '__proto__' }, /cell B2: .*__proto__/],
  [{ 'Parameters!B2': 'охрана' }, /“Parameters”, cell B2: .*Latin letters/],
  [{ 'Parameters!E2': 'roubles' }, /cell E2: “roubles” will not do here. Choose one of: coefficient, in percent/],
  [{ 'Parameters!D1': 'Figure' }, /cell D1: this sheet has no column “Figure”/],
  [{ 'Parameters!Z2': 'see the letter' }, /cell Z2: this column has no heading/],
  [{ 'Fields!G6': 2 }, /cell G6: the range holds no value/],
  [{ 'Fields!G6': 1.1 }, /“Fields”, cell I6: The default 1 is not among/],
  [{ 'Fields!G2': 1 }, /“Fields”, cell G2: “Range” does not apply to such a row/],
  [{ 'Fields!D2': 'one option' }, /“Fields”, cell B2: rows are missing for this/],
  [{ 'Options!B2': 'exibits' }, /“Options”, cell B2: the sheet “Fields” has no “exibits”.* It has: exhibits, venue/],
  [{ 'Options!C2': 1.1 }, /“Options”, cell C2: Excel has taken this code for a number/],
  [{ 'Steps!D2': 'baseRates(exhibits, vanue)' }, /“Steps”, cell D2: Unknown name “vanue”/],
  [{ 'Steps!D5': 'max(organiser, 0,9)' }, /“Steps”, cell D5: .*0,9/],
  [
    { 'Steps!D5': { formula: 'organiser', result: { error: '#NAME?' } } },
    /cell D5: Excel has taken this for a formula/,
  ],
  [{ 'Steps!D5': 'ЕСЛИ(guarded; 1; 2)' }, /cell D5: .* In place of IF/],
  [{ 'Steps!D5': 'organiser * 2' }, /“Examples”, cell F2: .* Expected: 32,400.00; the tariff gives: 64,800.00/],
  [{ 'Examples!F2': 32000 }, /“Examples”, cell F2: .* Expected: 32,000.00; the tariff gives: 32,400.00/],
  [{ 'Examples!Z1': 'sumInshured' }, /“Examples”, cell Z1: the sheet “Fields” has no field “sumInshured”/],
  [{ 'Base rates!C5': 'x', 'Parameters!D2': 'y' }, /cell D2.*\n.*cell C5/],
  [{ 'Edition!A3': 'tariff-workbook 3' }, /newer release/],
  [{ 'Edition!A3': null }, /not a tariff workbook/],
])('a fault names its cell: %j', async (cells, message) => {
  await expect(edited(cells)).rejects.toThrow(message);
});

test('a changed workbook needs a date, and every sheet', async () => {
  await expect(edited({ 'Base rates!C5': 1 }, { naming: {} })).rejects.toThrow(/“Edition”, cell C4: give the date/);
  await expect(edited({}, { edit: (book) => book.removeWorksheet('Base rates') })).rejects.toThrow(
    /“Tables”, cell B2: this table has no sheet of figures/,
  );
});
