import ExcelJS from 'exceljs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { numberCell } from '../../main/spreadsheets/cell.ts';
import { temporaryFolder } from '../support/folders.ts';
import { AS_CSV, convertWithLibreOffice, hasLibreOffice } from '../support/libreoffice.ts';
import { priceFile, priceText, workbookWith } from '../support/portfolios.ts';

// 5 000 000 × 0.21% × 1.2 for a year, and 12 000 000 × 0.19% × 0.7 for six months × 0.9.
const PREMIUMS = ['12600.00', '14364.00'];
const fixture = (name: string) => join(import.meta.dirname, '..', 'fixtures', 'portfolios', name);

const header = (sum = 'Страховая сумма') => `Страхователь;Начало;Окончание;${sum};Риски;Коэффициент риска`;
const first = (sum = '5000000') => `ООО «Альфа-Пример»;01.01.2027;31.12.2027;${sum};fixed-costs;1,2`;
const second = (sum = '12000000') => `АО «Бета-Пример»;01.03.2027;31.08.2027;${sum};lost-profit;0,9`;
const FULL = `${first()}\n${second()}`;
const THOUSANDS = `${first('5000')}\n${second('12 000')}`;

describe('the sample files', () => {
  test.each([
    ...['clean.csv', 'clean.xlsx', 'unit-in-format.xlsx', 'scaled-by-format.xlsx', 'unit-row.csv', 'unit-in-title.csv'],
    ...[
      'unit-in-footnote.csv',
      'second-table.csv',
      '1c-groups.xlsx',
      'sections-and-subtotals.csv',
      'column-numbers.csv',
    ],
    ...['inline-text-with-value.xlsx', 'row-per-cell.xlsx', 'utf-16-parts.xlsx', 'trailing-bytes.xlsx'],
    ...['contract-times.csv', '1c-empty-date.csv', 'bank-amounts.csv', 'inn-kept-as-text.csv'],
  ])('%s gives the two premiums', async (name) => {
    expect((await priceFile(fixture(name))).premiums).toEqual(PREMIUMS);
  });

  test.each([
    ['currency-in-format.xlsx', 'currency-conflict'],
    ['text-formula-without-value.xlsx', 'formula-without-value'],
    ['utc-evening.csv', 'time-of-day'],
    ['almost-midnight.xlsx', 'time-of-day'],
  ])('%s refuses a row for %s, and gives no other premium', async (name, code) => {
    const { rows, premiums } = await priceFile(fixture(name));
    expect(rows.flatMap((row) => row.describe().notices)).toContainEqual(
      expect.objectContaining({ code, severity: 'error' }),
    );
    expect(premiums.map((premium, at) => premium ?? PREMIUMS[at])).toEqual(PREMIUMS);
  });

  test('a mapped column keeps its unit', async () => {
    expect((await priceFile(fixture('unit-under-map.csv'), { corrections: { 3: 'sumInsured' } })).premiums).toEqual(
      PREMIUMS,
    );
  });

  test('a hidden row is priced and named', async () => {
    const { premiums, notes } = await priceFile(fixture('hidden-row.xlsx'));
    expect([premiums, notes]).toEqual([PREMIUMS, expect.stringContaining('Hidden rows were priced too: 3.')]);
  });

  test('KOI8-R is asked about, and read once it is named', async () => {
    await expect(priceFile(fixture('koi8-capitals.csv'))).rejects.toThrow('KOI8-R');
    expect(
      (await priceFile(fixture('koi8-capitals.csv'), { encoding: 'koi8-r' })).rows[0]?.request.insured?.name,
    ).toMatch(/^ООО АЛЬФА/);
  });
});

describe.each([
  ['CSV', priceText],
  [
    'XLSX',
    async (text: string, choices = {}) =>
      priceFile(await workbookWith({ Лист: text.split('\n').map((line) => line.split(';')) }), choices),
  ],
])('in %s', (_, price) => {
  test.each([
    ...['Страховая сумма (т. р.)', 'Страховая сумма, тыс.руб', "Sum insured, RUB '000", 'Sum insured (kRUB)'].map(
      (name) => `${header(name)}\n${THOUSANDS}`,
    ),
    ...[
      '(в тыс. руб.)',
      'Portfolio 2027, in thousands of roubles',
      'Единица измерения:;тыс. руб.',
      ';;;;;тыс. руб.',
      'Все суммы указаны в тысячах',
    ].map((title) => `${title}\n\n${header()}\n${THOUSANDS}`),
    ...['Примечание: суммы указаны в тыс. руб.', 'All amounts are in thousands', 'тыс. руб.\nДиректор;;;;Примеров'].map(
      (note) => `${header()}\n${THOUSANDS}\n\n${note}`,
    ),
    `${header('Страховая сумма¹')}\n${THOUSANDS}\nИтого;;;17000\n¹ тыс. руб.`,
    `${header()};Премия*\n${FULL}\n* в тыс. руб.`,
    `${header()}\n(в тыс. руб.)\n${THOUSANDS}`,
    `${header()}\n1;2;3;4;5;6\nнаименование;дата;дата;тыс. руб.;код\n${THOUSANDS}`,
    `${header()}\nname;dd.mm.yyyy;dd.mm.yyyy;RUB;code;number\n${FULL}`,
    `${header()};Ед. изм.\n${first('5')};млн руб.\n${second('12000')};тыс. руб.`,
    `${header()}\n${first()}\nРаздел 2, тыс. руб.\n${second('12000')}`,
    `${header()}\n${first()}\n\nРиски;Страховая сумма, млн руб.;Начало;Окончание;Коэффициент риска;ИНН;Страхователь\nlost-profit;12;01.03.2027;31.08.2027;0,9`,
    `${header('Страховая сумма, тыс. руб.')}\n${first('5000')}\n${header('Страховая сумма, тыс. руб.')}\n${second('12000')}`,
    `Договоры свыше 1 млн руб., клиент ООО «Миллион»\n${header()}\n${FULL}`,
    `${header()}\nКомпания;;;17 000 000\nСевер;;;5 000 000\n${first()}\nЮг;;;12 000 000\n${second()}\nИтого;;;17 000 000`,
    `${header()}\nNorth\n${first()}\nNorth Total;;;5000000\nSouth\n${second()}\nSouth Total;;;12000000\nGrand Total;;;17000000`,
    `${header()}\nВсего по портфелю;;;17000000\n${FULL}`,
    `${header()}\n${FULL}\nИтого;01.01.2027;31.12.2027;17000000\nв том числе Север;;;5000000`,
    `${header()}\n${first('5 000 000 (пять миллионов) рублей')}\n${second('12000000=')}`,
  ])('%j gives the two premiums', async (text) => {
    expect((await price(text)).premiums).toEqual(PREMIUMS);
  });

  test.each([
    [`Реестр, тыс. руб.\n${header('Страховая сумма, руб.')}\n${THOUSANDS}`, 'A1'],
    [`Премия в тыс. руб.\n${header()}\n${THOUSANDS}`, 'A1'],
    [`${header()}\n${THOUSANDS}\n* в тыс. руб.`, 'A4'],
    [`${header()}\n${THOUSANDS}\nИтого, тыс. руб.;;;17000`, 'A4'],
    [`${header('Страховая сумма, у. е.')}\n${THOUSANDS}`, 'D1'],
  ])('%j is asked about, and priced once the unit is named', async (text, cell) => {
    await expect(price(text)).rejects.toMatchObject({
      failure: { code: 'doubtful-unit', text: { en: expect.stringContaining(`${cell} “`) } },
    });
    expect((await price(text, { units: { 3: { scale: 3 } } })).premiums).toEqual(PREMIUMS);
  });

  test.each([
    `${header('Страховая сумма, тыс. руб.')}\n${first('5000')}\n\n${header()}\n${second('12000')}`,
    `${header()}\nРаздел 1 (тыс. руб.)\n${first('5000')}\nРаздел 2\n${second('12000')}`,
    `${header()}\n${first()}\n${header().replace('Коэффициент', 'Коэф.')}\n${second()}`,
    `${header()};Примечание\n${first()};франшиза в USD\n${second('12000')};сумма указана в тыс. руб.`,
    `${header()};Примечание\n${first()}\n${second()};сумма в долларах`,
    `${header()}\n${first()}\nДоговоры в гривнах\n${second()}`,
    `${header()}\n${first()}\nДоговоры в долларах США\n${second()}`,
  ])('%j refuses the rows lower down', async (text) => {
    expect((await price(text)).premiums).toEqual([PREMIUMS[0], null]);
  });
});

test('a unit that only a format shows survives in a CSV output', async () => {
  const rows = [header(), first(), second()].map((line) => line.split(';'));
  const inThousands = (row: string[]) => [
    ...row.slice(0, 3),
    numberCell(row[3]!.slice(0, -3), '#,##0" тыс. руб."'),
    ...row.slice(4),
  ];
  const output = { path: join(temporaryFolder(), 'out.csv'), format: 'csv' } as const;
  await priceFile(await workbookWith({ Лист: [rows[0]!, ...rows.slice(1).map(inThousands)] }), { output });
  expect((await priceFile(output.path)).premiums).toEqual(PREMIUMS);
});

test.runIf(hasLibreOffice)(
  'what LibreOffice Calc saves keeps its formats, subtotals, and hidden and struck rows',
  async () => {
    const book = new ExcelJS.Workbook();
    const sheet = book.addWorksheet('Лист');
    const row = (line: string) => line.split(';').map((cell, at) => (at === 3 ? Number(cell) : cell));
    sheet.addRows([
      header('Страховая сумма, тыс. руб.').split(';'),
      ['Север', '', '', { formula: 'SUM(D3:D4)' }],
      row(first()),
      row(second()),
      row(first()),
    ]);
    sheet.getColumn(4).numFmt = '0,';
    sheet.getRow(4).hidden = true;
    sheet.getRow(5).font = { strike: true };
    const path = join(temporaryFolder(), 'book.xlsx');
    await book.xlsx.writeFile(path);

    const saved = await priceFile(await convertWithLibreOffice(path, 'xlsx'));
    expect(saved.premiums).toEqual([...PREMIUMS, null]);
    expect([saved.notes, saved.rows[2]?.causes[0]]).toEqual([
      expect.stringContaining('too: 4.'),
      expect.stringContaining('struck'),
    ]);
    expect((await priceFile(await convertWithLibreOffice(path, AS_CSV))).premiums).toEqual([...PREMIUMS, PREMIUMS[0]]);
  },
);
