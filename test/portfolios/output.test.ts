import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeTemplate } from '../../main/portfolios/output/template.ts';
import { readWorkbook } from '../../main/spreadsheets/workbook-reader.ts';
import { productEditions } from '../../main/workstation/portfolios/product-editions.ts';
import { temporaryFolder } from '../support/folders.ts';
import { AS_CSV, convertWithLibreOffice, hasLibreOffice } from '../support/libreoffice.ts';
import { fileWith, priceFile } from '../support/portfolios.ts';
import { shelf } from '../support/pricing.ts';

// 1 000 000 × 0.21% for a year is 2 100.
const PORTFOLIO = [
  'Портфель',
  '',
  'Страхователь,Начало срока,Окончание срока,Страховая сумма,Риски,Коэффициент риска,Премия',
  '=1+1,01.01.2027,31.12.2027,1000000,fixed-costs,1.2,007',
  '"ООО ""Пример""; @филиал",01.01.2027,31.12.2027,1000000,fixed-costs,99,-5',
  '@SUM(A1),01.01.2027,31.12.2027,999999999999999.99,fixed-costs,4.7771,+7 000 000-00-00',
  'Итого,,,1000000001999999.99',
].join('\n');
// 999 999 999 999 999.99 × 1.003191% = 10 031 909 999 999.999 899…
const PREMIUMS = ['2520.00', null, '10031910000000.00'];

async function outputOf(path: string, format: 'csv' | 'xlsx') {
  const output = { path: join(temporaryFolder(), `расчёт.${format}`), format };
  await priceFile(path, { output, lang: 'ru' });
  return output.path;
}

const csvRows = (path: string): string[][] =>
  parse(readFileSync(path), { delimiter: ';', bom: true, relax_column_count: true });

test("CSV output keeps the user's rows and columns, in the form that Russian Excel reads", async () => {
  const path = await outputOf(fileWith(PORTFOLIO), 'csv');
  const [title, empty, header, rated, refused, large, total] = csvRows(path);
  expect(readFileSync(path, 'utf8')).toMatch(/^\ufeffПортфель;.*\r\n/);
  expect([title?.[0], empty, total?.[0]]).toEqual(['Портфель', [''], 'Итого']);
  expect(header?.slice(6)).toEqual(['Премия', 'Статус', 'Тариф, %', 'Премия', 'Причина']);
  expect(rated).toEqual([
    "'=1+1",
    '01.01.2027',
    '31.12.2027',
    '1000000',
    'fixed-costs',
    '1,2',
    '007',
    'В пределах тарифа',
    '0,252',
    '2520,00',
    '',
  ]);
  expect(refused).toMatchObject({
    0: 'ООО "Пример"; @филиал',
    6: '-5',
    7: 'Отказ',
    9: '',
    10: expect.stringMatching(/^F5 — Коэффициент риска/),
  });
  expect(large).toMatchObject({ 0: "'@SUM(A1)", 3: '999999999999999,99', 6: "'+7 000 000-00-00" });
});

test.each(['csv', 'xlsx'] as const)(
  '%s output fed back gives the same file, with its results replaced',
  async (format) => {
    const first = await outputOf(fileWith(PORTFOLIO), format);
    const second = await outputOf(first, format);
    const contents = (path: string) => (format === 'csv' ? csvRows(path) : readWorkbook(path));
    expect(await contents(second)).toEqual(await contents(first));
    expect((await priceFile(second)).rows[0]?.request.insured?.name).toBe('=1+1');
  },
);

test('serial dates counted from 1904 are written out as dates', async () => {
  const output = { path: join(temporaryFolder(), 'расчёт.csv'), format: 'csv' } as const;
  await priceFile(fileWith('start;end;sumInsured;risks\n44926;45290;1000;fixed-costs'), { output, from1904: true });
  expect(csvRows(output.path)[1]?.slice(0, 2)).toEqual(['01.01.2027', '31.12.2027']);
});

describe.skipIf(!hasLibreOffice)('with LibreOffice', () => {
  test('our workbook shows the premiums, and text as text', async () => {
    const rows = csvRows(await convertWithLibreOffice(await outputOf(fileWith(PORTFOLIO), 'xlsx'), AS_CSV));
    expect(rows[3]).toMatchObject({ 0: '=1+1', 6: '007', 8: '0.252', 9: '2,520.00' });
    expect(rows[5]).toMatchObject({ 0: '@SUM(A1)', 3: '999999999999999.99' });
  });

  test('our CSV opened as Russian has numbers for premiums and no formula', async () => {
    const saved = await convertWithLibreOffice(
      await outputOf(fileWith(PORTFOLIO), 'csv'),
      'xlsx',
      'CSV:59,34,76,1,,1049,false,true,false,false,false,0,true',
    );
    const [sheet] = await readWorkbook(saved);
    expect(sheet?.rows[2]?.cells).toMatchObject({
      0: "'=1+1",
      1: { date: '2027-01-01' },
      5: { value: '1.2' },
      9: { value: '2520' },
    });
  });

  test('our workbook saved again by it gives the same premiums', async () => {
    const saved = await convertWithLibreOffice(await outputOf(fileWith(PORTFOLIO), 'xlsx'), 'xlsx');
    expect((await priceFile(saved)).premiums).toEqual(PREMIUMS);
  });

  test('its workbook with formulas, dates and percentages is priced', async () => {
    const typed =
      'start;end;sumInsured;risks;riskCoefficient\n01.01.2027;=A2+364;=500000*2;fixed-costs;=0.1+0.2\n01.01.2027;31.12.2027;1000000;fixed-costs;120%\nИтого;;=SUM(C2:C3)';
    const saved = await convertWithLibreOffice(
      fileWith(typed),
      'xlsx',
      'CSV:59,34,76,1,,1049,false,true,false,false,false,0,true',
    );
    expect((await priceFile(saved)).premiums).toEqual(['630.00', '2520.00']);
  });

  test("it finds the template's drop-down lists", async () => {
    const path = join(temporaryFolder(), 'шаблон.xlsx');
    await writeTemplate({ path, format: 'xlsx' }, productEditions(shelf, 'cargo-delay').editions, 'ru');
    const saved = await convertWithLibreOffice(path, 'xlsx');
    const [sheet, , lists] = await readWorkbook(saved);
    const column = sheet!.rows[0]!.cells.indexOf('Транспорт');
    const letter = String.fromCharCode(65 + column);
    const xml = strFromU8(unzipSync(readFileSync(saved))['xl/worksheets/sheet1.xml']!);
    expect(xml).toMatch(new RegExp(`sqref="${letter}2:[^>]*><formula1>Списки!\\$${letter}\\$1:\\$${letter}\\$4<`));
    expect(lists?.rows[0]?.cells[column]).toBe('Железнодорожный');
  });
});
