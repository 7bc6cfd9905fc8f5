import { describe, expect, test } from 'vitest';
import { dateCell, numberCell, type Cell } from '../../main/spreadsheets/cell.ts';
import { priceFile, priceText, workbookWith } from '../support/portfolios.ts';
import { rawWorkbook } from '../support/raw-workbook.ts';

// 1 000 000 × 0.21% for a year is 2 100.
const BASE = { start: '2027-01-01', end: '2027-12-31', sumInsured: '1000000', risks: 'fixed-costs' };
const LIABILITY = { product: 'product-liability' };

async function rowWith(cells: Record<string, Cell>, choices = {}) {
  const row = { ...BASE, ...cells };
  return (await priceFile(await workbookWith({ Лист: [Object.keys(row), Object.values(row)] }), choices)).rows[0]!;
}

describe('a cell is read as it was meant', () => {
  test.each<[Record<string, Cell>, string]>([
    [{ sumInsured: '1\u00a0000\u202f000,00 руб.' }, '2100.00'],
    [{ sumInsured: '1 000 000р.' }, '2100.00'],
    [{ sumInsured: '１００００００' }, '2100.00'],
    [{ sumInsured: '1 млн ₽' }, '2100.00'],
    [{ sumInsured: '$1,000,000.00', currency: 'доллар США' }, '2100.00'],
    [{ sumInsured: '1000000 EUR', currency: '€' }, '2100.00'],
    [{ sumInsured: numberCell('1000000', '#,##0.00\\ "₽"'), currency: 'руб.' }, '2100.00'],
    [{ sumInsured: '999999999999999.99' }, '2100000000000.00'],
    [{ sumInsured: '1000000.0000000001' }, '2100.00'],
    [{ sumInsured: numberCell('500.125'), currency: 'KWD' }, '1.050'],
    [{ riskCoefficient: '0.30000000000000004', riskDegree: 'low' }, '630.00'],
    [{ riskCoefficient: '1,125' }, '2362.50'],
    [{ riskCoefficient: numberCell('1.2', '0%') }, '2520.00'],
    [{ riskCoefficient: '—', pml: 'нет', riskDegree: false }, '2100.00'],
    [{ risks: 'Fixed-Costs; LOST-PROFIT' }, '4000.00'],
    [{ risks: 'fixed-costs lost-profit' }, '4000.00'],
    [{ 'overrides.term.value': '0,5', 'overrides.term.reason': 'Согласовано' }, '1050.00'],
  ])('%j', async (cells, premium) => {
    expect((await rowWith(cells)).premium).toBe(premium);
  });

  test.each<Cell>([
    '31.12.2027',
    '31.12.27',
    '31/12/2027',
    '31 декабря 2027 г.',
    '31-Dec-27',
    'Dec 31, 2027',
    '31.12.2027 23:59',
    '46752',
    numberCell('46752'),
    dateCell('2027-12-31'),
  ])('%j is the last day of 2027', async (end) => {
    expect((await rowWith({ end })).describe().term?.end).toBe('2027-12-31');
  });

  test.each<Cell>(['15', '15 %', numberCell('15'), numberCell('0.15', '0%'), numberCell('15', '0"%"')])(
    '%j is a commission of fifteen percent',
    async (commission) => {
      expect((await rowWith({ risks: 'bodily-injury', commission }, LIABILITY)).request.inputs.commission).toBe('15');
    },
  );

  test('an INN gets its leading zero back, and the row says so', async () => {
    const { request, causes, status } = await rowWith({ 'insured.inn': numberCell('100000004') });
    expect([status, request.insured?.inn, causes]).toEqual([
      'rated',
      '0100000004',
      [expect.stringContaining('leading zero')],
    ]);
  });

  test('a reason is filed under its input', async () => {
    const { request } = await rowWith({ riskCoefficient: '2', 'reasons.riskCoefficient': '=1+1' });
    expect(request.reasons).toEqual({ riskCoefficient: '=1+1' });
  });

  test('serial dates follow the date system of their file', async () => {
    const text = (words: string) => `<c t="str"><v>${words}</v></c>`;
    const rows = `<row>${Object.keys(BASE).map(text).join('')}</row><row><c><v>44926</v></c><c><v>45290</v></c><c><v>1000</v></c>${text('fixed-costs')}</row>`;
    const workbook = await priceFile(rawWorkbook({ rows, settings: '<workbookPr date1904="true"/>' }));
    const csv = await priceText('start;end;sumInsured;risks\n44926;45290;1000;fixed-costs', { from1904: true });
    for (const { rows } of [workbook, csv])
      expect(rows[0]?.request).toMatchObject({ start: '2027-01-01', end: '2027-12-31' });
  });
});

describe('a doubtful cell refuses its row and is named', () => {
  test.each<[Record<string, Cell>, string, string]>([
    [{ sumInsured: '1,500' }, 'C2', 'ambiguous-number'],
    [{ sumInsured: '1.500 руб.' }, 'C2', 'ambiguous-number'],
    [{ sumInsured: '1000 USD' }, 'C2', 'currency-conflict'],
    [{ sumInsured: '1000 руб.', currency: 'USD' }, 'C2', 'currency-conflict'],
    [{ sumInsured: numberCell('1000', '[$$-409]#,##0.00') }, 'C2', 'currency-conflict'],
    [{ sumInsured: '1,23457E+11' }, 'C2', 'digits-lost'],
    [{ sumInsured: 'около 1000' }, 'C2', 'not-a-number'],
    [{ 'insured.inn': '7,7E+09' }, 'E2', 'digits-lost'],
    [{ pml: '50%' }, 'E2', 'wrong-unit'],
    [{ pml: numberCell('0.5', '0%') }, 'E2', 'wrong-unit'],
    [{ riskCoefficient: dateCell('2027-02-01') }, 'E2', 'date-for-number'],
    [{ riskCoefficient: '#ДЕЛ/0!' }, 'E2', 'cell-error'],
    [{ start: '01/02/2027' }, 'A2', 'bad-date'],
    [{ start: numberCell('2027') }, 'A2', 'bad-date'],
    [{ risks: 'fixed-costs, fire' }, 'D2', 'unknown-option'],
    [{ product: 'property' }, 'E2', 'other-product'],
  ])('%j', async (cells, cell, code) => {
    const result = (await rowWith(cells)).describe();
    expect(result).toMatchObject({ status: 'refused', premium: null, notices: [{ code, cell }] });
    expect(result.notices[0]?.message).toContain(cell);
  });

  test('a formula with no saved value is not taken for an empty coefficient', async () => {
    const texts = (cells: string[]) => cells.map((words) => `<c t="str"><v>${words}</v></c>`).join('');
    const rows = `<row>${texts([...Object.keys(BASE), 'riskCoefficient'])}</row><row>${texts(Object.values(BASE))}<c><f>Z1*2</f></c></row>`;
    expect((await priceFile(rawWorkbook({ rows }))).rows[0]?.describe().notices).toMatchObject([
      { code: 'formula-without-value', cell: 'E2' },
    ]);
  });

  test("the cells' faults and the tariff's come together", async () => {
    const { notices } = (await rowWith({ sumInsured: '#N/A', riskCoefficient: '99' })).describe();
    expect(notices.map(({ path }) => path)).toEqual(['inputs.sumInsured', 'inputs.riskCoefficient']);
  });
});
