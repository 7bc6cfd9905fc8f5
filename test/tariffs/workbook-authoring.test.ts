import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { rate } from '../../main/rating/rate.ts';
import { editionChanges } from '../../main/tariffs/editions/changes.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { exportTemplate } from '../../main/tariffs/workbook/export-workbook.ts';
import { runCli } from '../support/cli.ts';
import { formatFixture } from '../support/fixtures.ts';
import { temporaryFolder } from '../support/folders.ts';
import { editWorkbook, EXHIBITION, exhibitionRequest, sampleSource } from '../support/tariffs.ts';
import { editionIn, exported, fillRow, followGuide } from './workbooks.ts';

const NAMING = { edition: '2028-1', effectiveFrom: '2028-01-01' };

async function editedTariff(edit, source = EXHIBITION) {
  const path = await exported(source);
  await editWorkbook(path, {}, (book) => edit((name) => book.getWorksheet(name), book));
  const edition = await editionIn(path, source, NAMING);
  return { ...edition, tariff: readTariff(edition.source) };
}

/** Three animals at 0.9, with surgery at 1.3: (3,000 + 4,500 + 4,000) × 1.17 = 13,455. */
const PETS = {
  product: 'pets',
  start: '2027-01-01',
  end: '2027-12-31',
  inputs: {
    surgery: true,
    pets: [
      { nickname: 'А', species: 'cat', age: '7' },
      { nickname: 'Б', species: 'cat', age: '11' },
      { nickname: 'В', species: 'dog', age: '0' },
    ],
  },
};

test.each(['ru', 'en'])('the guide in %s takes the blank template to a product', async (lang) => {
  const path = join(temporaryFolder(), 'питомцы.xlsx');
  await exportTemplate(path, lang);
  await editWorkbook(path, {}, (book) => followGuide(book, lang));
  const { source, warnings } = await editionIn(path);
  expect(warnings.map(({ code }) => code)).toEqual(['missing-translation']);
  expect(rate(readTariff(source), PETS)).toMatchObject({ status: 'referred', premium: '13455.00' });
  expect(rate(readTariff(source), { ...PETS, end: '2027-06-30' }).status).toBe('refused');
});

test('the commands make a template, say what it lacks, and install it once it is filled in', async () => {
  const data = temporaryFolder();
  const path = join(temporaryFolder(), 'питомцы.xlsx');
  await runCli(['tariff', 'template', '--out', path], { data });
  expect(await runCli(['tariff', 'check', path], { data })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Sheet “Product”, cell C2: fill in “Product name”.'),
  });
  await editWorkbook(path, {}, (book) => followGuide(book, 'en'));
  expect((await runCli(['tariff', 'check', path, '--json'], { data })).json()).toMatchObject([
    { ok: true, findings: [{ code: 'missing-translation', cell: 'Sheet “Product”, cell D3' }] },
  ]);
  const install = async (...more) =>
    (await runCli(['tariff', 'install', path, '--yes', '--json', ...more], { data })).json();
  expect(await install()).toMatchObject([{ product: 'pets', edition: '1', state: 'new' }]);
  expect(await install()).toMatchObject([{ edition: '1', state: 'installed' }]);

  await editWorkbook(path, { 'New table!D5': 7000 });
  expect(await install('--from', '2028-01-01')).toMatchObject([
    { edition: '2028-01-01', changes: [{ kind: 'cell', before: '6500', after: '7000' }, { after: 'rated 13000' }] },
  ]);
});

test('a new option, row and column price, and a renamed option is followed', async () => {
  const { tariff } = await editedTariff((sheet) => {
    fillRow(sheet('Options'), { Label: 'Machines' }, 2);
    fillRow(sheet('Fields'), { Default: 'Шатёр' }, 4);
    fillRow(sheet('Options'), {
      'Field or set': 'exhibits',
      Name: 'robots',
      Label: 'Robots',
      'Label (Russian)': 'Роботы',
    });
    fillRow(sheet('Options'), { 'Field or set': 'venue', Name: 'tent', Label: 'Tent', 'Label (Russian)': 'Шатёр' });
    sheet('Base rates').getRow(7).values = ['', 'роботы', 0.5, 0.7];
    ['tent', 0.3, '-', 0.6].forEach((value, at) => (sheet('Base rates').getCell(4 + at, 5).value = value));
  });
  // 10,000,000 × 0.6% × 1.5
  expect(rate(tariff, exhibitionRequest({ exhibits: 'robots', venue: undefined })).premium).toBe('90000.00');
  expect(tariff.definition.inputs.exhibits.options.machinery.label).toEqual({ ru: 'Техника', en: 'Machines' });
});

test('a new field, parameter, step, formula, table and minimum price, in format 2', async () => {
  const { tariff, warnings } = await editedTariff((sheet, book) => {
    const said = { Clause: 'clause 6', Unit: 'coefficient' };
    fillRow(sheet('Fields'), {
      Name: 'floor',
      Label: 'Floor',
      Type: 'number',
      Unit: 'number',
      Section: 'risk',
      Default: 1,
    });
    fillRow(sheet('Parameters'), { Name: 'least', Label: 'Least', Value: '25 000', ...said, Unit: 'amount' });
    fillRow(sheet('Tables'), { Name: 'floors', Label: 'Floors', ...said });
    fillRow(sheet('Table axes'), { Table: 'floors', Axis: 'rows', Label: 'Floor', 'Look-up': 'Next smaller' });
    book.addWorksheet('Лист1').addRows([['floors'], [1, 1], [3, '0,7']]);
    fillRow(sheet('Steps'), {
      Name: 'height',
      Label: 'Height',
      Formula: '=max(floors(floor); 0,8)',
      Role: 'factor',
      ...said,
    });
    fillRow(sheet('Lines'), { Rate: 'baseRate * term * guard * organiserFactor * height' }, 2);
    fillRow(sheet('Steps on the total'), {
      Name: 'top',
      Label: 'Minimum',
      Kind: 'minimum',
      Formula: 'least',
      Clause: '7',
    });
    fillRow(sheet('Rules'), { Condition: 'exhibits == ‘art’ && !guarded' }, 2);
    sheet('Product').getCell('C7').value = 'RUB';
  });
  // Twice the sum is 60,000 × 0.8; the sum itself is 24,000, which is under the minimum.
  const premium = (sumInsured) => rate(tariff, exhibitionRequest({ floor: '4', sumInsured })).premium;
  expect([tariff.definition.format, premium('20000000'), premium('10000000')]).toEqual(['2', '48000.00', '25000.00']);
  expect(warnings.filter(({ code }) => code === 'not-read')).toEqual([]);
});

test.each([
  ['Length of the show', [['lengths'], ['[1, 7]', '1,0x'], ['(7, 90]', 1.5]], /cell B2: “1,0x” is not a number/],
  ['Base rates', [['baseRates'], ['Machinery', 0.2, 0.35], ['art', 0.6, '-']], /cell B2: .* holds no headings/],
])('the first row of %s is not taken for its headings', async (name, rows, message) => {
  const retyped = (_, book) => {
    book.removeWorksheet(name);
    book.addWorksheet('Лист1').addRows(rows);
  };
  await expect(editedTariff(retyped)).rejects.toThrow(message);
});

test('ten thousand codes pasted as numbers price, though format 1 has no room for them', async () => {
  const { tariff } = await editedTariff((sheet) => {
    for (let at = 0; at < 10_000; at++) {
      sheet('Options').getRow(6 + at).values = ['', 'exhibits', 100_000 + at, `Kind ${at}`];
      sheet('Base rates').getRow(7 + at).values = ['', 100_000 + at, at % 2 ? 0.3 : 0.2, 0.35];
    }
  });
  // 10,000,000 × 0.3% × 1.5
  expect(rate(tariff, exhibitionRequest({ exhibits: '109999' })).premium).toBe('45000.00');
});

test('a coefficient that is added but left out of the premium is pointed out at its cell', async () => {
  const { warnings } = await editedTariff((sheet) =>
    fillRow(sheet('Parameters'), { Name: 'winter', Label: 'Winter', Value: 1.1, Unit: 'coefficient', Clause: '6' }),
  );
  expect(warnings).toMatchObject([{}, { code: 'unused-parameter', cell: { en: 'Sheet “Parameters”, cell B3' } }]);
});

test('a new order of the steps on the total is applied, and listed', async () => {
  const source = sampleSource('motor');
  const { tariff } = await editedTariff((sheet) => {
    const [minimum, fee] = [2, 3].map((row) => sheet('Steps on the total').getRow(row));
    [minimum.values, fee.values] = [fee.values, minimum.values];
    // 11,400 and the fee of 300 are now raised to the minimum together.
    fillRow(sheet('Examples'), { 'Expected premium': 15000 }, 3);
  }, source);
  expect(editionChanges(readTariff(source).definition, tariff.definition)[0]).toMatchObject({
    path: ['total'],
    after: { en: 'Policy fee; Minimum premium' },
  });
});

test('no edit of any cell is passed over: it changes the tariff, is refused, or is pointed out', async () => {
  const path = await exported(EXHIBITION);
  const book = await new ExcelJS.Workbook().xlsx.readFile(path, { ignoreNodes: ['dataValidations'] });
  const passedOver = [];
  const sheets = book.worksheets.filter(({ name }) => !['Edition', 'Help', 'Lists'].includes(name));
  for (const sheet of sheets) {
    // A record's first row stands for the others.
    const rows = String(sheet.getCell('A1').value).startsWith('sheet') ? [2] : [1, 2, 3, 4, 5, 6];
    for (const cell of rows.flatMap((row) => Array.from({ length: 4 }, (_, at) => sheet.getCell(row, at + 2)))) {
      const { value } = cell;
      cell.value = value === 7 ? 8 : 7;
      await book.xlsx.writeFile(path);
      const outcome = await editionIn(path, EXHIBITION, { fallbackDate: '2028-01-01' }).catch(({ failure }) => failure);
      if (outcome.source === EXHIBITION && outcome.warnings.length === 0)
        passedOver.push(`${sheet.name}!${cell.address}`);
      cell.value = value;
    }
  }
  // Two are under “Remarks”, and a line's number is only a name for it.
  expect(passedOver).toEqual(['Sections!E2', 'Lines!B2', 'Classes!E2']);
});

describe('a workbook of format 1', () => {
  test.each([
    [{ B3: 'Новый коэффициент', C3: 1.2 }, /cell B3: this workbook comes from an earlier release/],
    [{ E2: 'п. 3а' }, /cell E2: this workbook comes from an earlier release/],
    [{ C2: 0 }, /cell C2: the coefficient is 0/],
  ])('drops no edit in silence: %j', async (cells, message) => {
    const path = join(temporaryFolder(), 'ставки.xlsx');
    copyFileSync(formatFixture('tariff-workbook-1', 'exhibition.xlsx'), path);
    await editWorkbook(path, {}, (book) => {
      for (const [address, value] of Object.entries(cells)) book.worksheets.at(-2).getCell(address).value = value;
    });
    await expect(editionIn(path, EXHIBITION)).rejects.toThrow(message);
  });
});

test('a workbook of format 2, typed in LibreOffice Calc with its AutoCorrect on, still makes its product', async () => {
  const { source } = await editionIn(formatFixture('tariff-workbook-2', 'pets.xlsx'));
  expect(rate(readTariff(source), PETS).premium).toBe('13455.00');
});
