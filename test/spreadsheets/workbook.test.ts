import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dateCell, numberCell, type NumberCell } from '../../main/spreadsheets/cell.ts';
import { isPercent } from '../../main/spreadsheets/number-formats.ts';
import { storedNumber } from '../../main/spreadsheets/stored-values.ts';
import { readWorkbook, WorkbookReader } from '../../main/spreadsheets/workbook-reader.ts';
import { writeWorkbook, type OutputCell } from '../../main/spreadsheets/workbook-writer.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { temporaryFolder } from '../support/folders.ts';
import { AS_CSV, convertWithLibreOffice, hasLibreOffice } from '../support/libreoffice.ts';
import { rawWorkbook } from '../support/raw-workbook.ts';

const firstRow = async (path: string) => (await readWorkbook(path))[0]?.rows[0]?.cells;
const failure = (code: string) => ({ failure: { code, kind: 'unusable' } });

async function written(rows: OutputCell[][]) {
  const path = join(temporaryFolder(), 'книга.xlsx');
  await writeWorkbook(path, (book) => {
    book.startSheet({ name: 'Лист', frozenRows: 1, filter: true, columns: [{ width: 20 }] });
    for (const row of rows) book.addRow(row);
  });
  return path;
}

describe('reading', () => {
  test.each([
    ['0.30000000000000004', '0.3'],
    ['1234567.8899999999', '1234567.89'],
    ['7.0000000000000007E-2', '0.07'],
    ['1E+15', '1000000000000000'],
    ['99999999999999.906', '99999999999999.9'],
    ['12345678901234.561', '12345678901234.56'],
    ['123456789012345.67', '123456789012345.67'],
    ['999999999999999.99', '999999999999999.99'],
    ['NaN', undefined],
  ])('the stored digits %s mean %s', (digits, value) => {
    expect(storedNumber(digits)).toBe(value);
  });

  test('dates are the same in both date systems', async () => {
    const formats = ['dd\\.mm\\.yyyy'];
    const in1900 = rawWorkbook({ formats, rows: '<row><c s="1"><v>46388</v></c></row>' });
    const in1904 = rawWorkbook({
      formats,
      rows: '<row><c s="1"><v>44926</v></c></row>',
      settings: '<workbookPr date1904="1"/>',
    });
    expect(await firstRow(in1900)).toMatchObject([{ date: '2027-01-01' }]);
    expect(await firstRow(in1904)).toMatchObject([{ date: '2027-01-01' }]);
  });

  test('words in a format make it neither a date nor a percentage', async () => {
    const formats = ['0.0%', '0" %"', '0" days"', '[Red]0\\%'];
    const rows = `<row>${formats.map((_, index) => `<c s="${index + 1}"><v>100</v></c>`).join('')}</row>`;
    const cells = (await firstRow(rawWorkbook({ formats, rows }))) as NumberCell[];
    expect(cells.map((cell) => [cell.value, isPercent(cell)])).toEqual([
      ['100', true],
      ['100', false],
      ['100', false],
      ['100', false],
    ]);
  });

  test('a formula is its saved value, and one saved without a value is told from an empty cell', async () => {
    const rows =
      '<row r="3"><c r="B3"><f>1+1</f><v>2</v></c><c><f>A1</f><v/></c><c t="str"><f>""</f><v></v></c>' +
      '<c t="e"><v>#N/A</v></c><c t="s"><v>0</v></c><c t="b"><v>1</v></c></row>';
    const strings = '<si><r><t>ООО </t></r><r><t>«Пример»</t></r><rPh><t>x</t></rPh></si>';
    expect(await firstRow(rawWorkbook({ rows, strings }))).toEqual([
      '',
      numberCell('2'),
      { kind: 'uncalculated', shown: '=A1' },
      '',
      { kind: 'error', shown: '#N/A' },
      'ООО «Пример»',
      true,
    ]);
  });

  test('merged areas are known before the rows are read', async () => {
    const afterRows = '<mergeCells><mergeCell ref="B2:AA3"/></mergeCells>';
    const reader = await WorkbookReader.open(rawWorkbook({ rows: '<row><c><v>1</v></c></row>', afterRows }));
    expect(await reader.skim(reader.sheets[0]!)).toMatchObject({
      rowCount: 1,
      merged: [{ top: 2, left: 1, bottom: 3, right: 26 }],
    });
    reader.close();
  });

  test.each([
    ['cell-too-long', `<row><c t="inlineStr"><is><t>${'я'.repeat(32_768)}</t></is></c></row>`],
    ['cell-too-long', `<row><c><v>${'1'.repeat(3_000_000)}</v></c></row>`],
    ['too-many-columns', '<row><c r="XFD1"><v>1</v></c></row>'],
    ['too-many-rows', '<row r="1048577"><c><v>1</v></c></row>'],
    ['file-too-large', ' '.repeat(33 * 1024 * 1024)],
    ['workbook-damaged', '<row><c t="s"><v>7</v></c></row>'],
    ['workbook-damaged', '<row><c><v>&entity;</v></c></row>'],
    ['workbook-damaged', '<a>'.repeat(100_000)],
  ])('a workbook past a limit or out of shape is refused as %s', async (code, rows) => {
    await expect(readWorkbook(rawWorkbook({ rows }))).rejects.toMatchObject(failure(code));
  });

  test('a changed byte gives the same cells or a clear refusal', async () => {
    const path = await written([['текст', numberCell('1234.5')]]);
    const bytes = readFileSync(path);
    const cells = await firstRow(path);
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), async (place, flip) => {
        writeFileSync(
          path,
          bytes.map((byte, index) => (index === place ? byte ^ flip : byte)),
        );
        const outcome = await firstRow(path).catch((error) => error);
        if (!(outcome instanceof UserError)) expect(outcome).toEqual(cells);
      }),
      { seed: 5, numRuns: 150 },
    );
  });
});

describe('writing', () => {
  test('any text comes back as it was written', async () => {
    const texts = [
      ...['=1+1', ' _x0041_ ', 'a\r\nb\u0007', '<&">', '007'],
      ...(await fc.sample(fc.string({ unit: 'binary', minLength: 1, maxLength: 60 }), { seed: 5, numRuns: 5000 })),
    ];
    const [sheet] = await readWorkbook(await written(texts.map((text) => [text])));
    expect(sheet?.rows.map(({ cells }) => cells[0])).toEqual(texts);
  });

  test('sheet names are made into ones that Excel allows', async () => {
    const names = await writeWorkbook(join(temporaryFolder(), 'книга.xlsx'), (book) =>
      ['a/b: [c]', 'я'.repeat(40), 'Я'.repeat(40)].map((name) => book.startSheet({ name })),
    );
    expect(names).toEqual(['a b c', 'я'.repeat(31), `${'Я'.repeat(27)} (2)`]);
  });

  test('a failure half-way leaves no file', async () => {
    const folder = temporaryFolder();
    const writing = writeWorkbook(join(folder, 'книга.xlsx'), (book) => {
      book.startSheet({ name: 'Лист' });
      book.addRow(['x'], { number: 1_048_577 });
    });
    await expect(writing).rejects.toMatchObject(failure('too-many-rows'));
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe.skipIf(!hasLibreOffice)('with LibreOffice', () => {
  const row = [
    '=1+1',
    numberCell('1234.5', '0.00'),
    numberCell('999999999999999.99'),
    { ...dateCell('2027-01-31'), format: 'dd\\.mm\\.yyyy' },
  ];

  test('text stays text, and a long amount keeps its kopecks', async () => {
    const csv = await convertWithLibreOffice(await written([row]), AS_CSV);
    expect(readFileSync(csv, 'utf8').replaceAll('"', '').trim()).toBe('=1+1;1234.50;999999999999999.99;31.01.2027');
  });

  test('a workbook that it saved again has the same cells', async () => {
    const saved = await convertWithLibreOffice(await written([row]), 'xlsx');
    expect(await firstRow(saved)).toMatchObject([
      '=1+1',
      { value: '1234.5' },
      '999999999999999.99',
      { date: '2027-01-31' },
    ]);
  });

  test.each(['xls', 'ods'])('an .%s file is told how to be saved again', async (format) => {
    const saved = await convertWithLibreOffice(await written([row]), format);
    await expect(readWorkbook(saved)).rejects.toThrow(/Save As.*\.xlsx/);
  });
});
