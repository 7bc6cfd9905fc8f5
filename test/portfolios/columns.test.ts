import { describe, expect, test } from 'vitest';
import { openPortfolio } from '../../main/portfolios/portfolio.ts';
import { productEditions } from '../../main/workstation/portfolios/product-editions.ts';
import { fileWith, flatten, priceFile, priceText, workbookWith } from '../support/portfolios.ts';
import { example, PRODUCTS, shelf } from '../support/pricing.ts';

// 1 000 000 × 0.21% for a year is 2 100.
const HEADER = ['start', 'end', 'sumInsured', 'risks'];
const ROW = ['01.01.2027', '31.12.2027', '1000000', 'fixed-costs'];
const withColumn = (name: string, value = '2') => `${HEADER.join(';')};${name}\n${ROW.join(';')};${value}`;
const PROPERTY = { product: 'property' };

test.each([
  'RISKCOEFFICIENT',
  'risk_coefficient',
  'inputs.riskCoefficient',
  ' коэффициент  риска *',
  'Kоэффициент pиска',
])('“%s” is the risk coefficient', async (name) => {
  expect((await priceText(withColumn(name))).premiums).toEqual(['4200.00']);
});

test.each([
  ['riskCoeficient', 'business-interruption'],
  ['Коэф. риска', 'business-interruption'],
  ['Коэффициент риска 2027', 'business-interruption'],
  ['Коэффициент риска, %', 'business-interruption'],
  ['plm', 'business-interruption'],
  ['Валюты', 'business-interruption'],
  ['sumInsurd', 'business-interruption'],
  ['Страховая сумма', 'business-interruption'],
  ['overrides.base.value', 'business-interruption'],
  ['reasons.weather', 'business-interruption'],
  ['coefficients.locaton', 'hazardous-facility'],
  ['coefficients.weather', 'hazardous-facility'],
  ['serviceLife', 'hazardous-facility'],
  ['extraCoefficients.0.value', 'hazardous-facility'],
])('the column “%s” stops the run', async (name, product) => {
  const failure = { code: 'doubtful-columns', kind: 'unusable', text: { en: expect.stringContaining(`E “${name}”`) } };
  await expect(priceText(withColumn(name), { product })).rejects.toMatchObject({ failure });
});

test.each(PRODUCTS)("an office's own columns do not stop a run of %s", async (product) => {
  const own = [
    '№',
    'ID',
    'Номер договора',
    'Дата договора',
    'Менеджер',
    'Филиал',
    'Регион',
    'Адрес',
    'Комментарий',
    'Примечание',
    'Премия',
    'Статус',
    'Агент',
    'Name',
    'Note',
    'Notes',
    'Comment',
    'Policy number',
    'Manager',
    'Agent',
    'Region',
    'Date',
    'Rate',
    'Type',
  ];
  const row = flatten(example(product));
  const { rows, notes } = await priceFile(
    await workbookWith({ Лист: [[...Object.keys(row), ...own], Object.values(row).map(String)] }),
    { product },
  );
  expect(rows[0]?.premium).not.toBeNull();
  expect(own.filter((name) => !notes.includes(`“${name}”`))).toEqual([]);
});

test('a column that only shares words with a matched one is reported and left out', async () => {
  const { premiums, notes } = await priceText(withColumn('Страховая сумма прошлого года'));
  expect(premiums).toEqual(['2100.00']);
  expect(notes).toContain('E “Страховая сумма прошлого года”');
});

test('values under no heading are reported', async () => {
  expect((await priceFile(await workbookWith({ Лист: [HEADER, [...ROW, '', '1,5']] }))).notes).toMatch(
    /no field.*: F\./,
  );
});

test('a doubtful column can be given its field or left out', async () => {
  expect((await priceText(withColumn('Коэф. риска'), { corrections: { 4: 'riskCoefficient' } })).premiums).toEqual([
    '4200.00',
  ]);
  expect((await priceText(withColumn('Коэф. риска'), { corrections: { 4: null } })).premiums).toEqual(['2100.00']);
});

test.each(PRODUCTS)('a portfolio of %s is told from the other products', async (product) => {
  const { product: _, ...request } = example(product);
  const row = flatten(request);
  const path = fileWith(`${Object.keys(row).join('\t')}\n${Object.values(row).join('\t')}`);
  const portfolio = await openPortfolio(
    { path, name: path },
    PRODUCTS.map((id) => productEditions(shelf, id)),
  );
  expect(portfolio.product).toBe(product);
});

describe('lists', () => {
  test('an unused item is left out, and a fault is named by the number that its column has', async () => {
    const header = [1, 2].flatMap((item) =>
      ['kind', 'sumInsured', 'perils'].map((field) => `objects.${item}.${field}`),
    );
    const { rows } = await priceText(
      `start;end;${header.join(';')}\n01.01.2027;31.12.2027;;0;;movable;x;fire`,
      PROPERTY,
    );
    expect(rows[0]?.describe().notices).toMatchObject([{ path: 'inputs.objects.2.sumInsured', cell: 'G2' }]);
  });

  test('merged group names number the items under them', async () => {
    const sheet = [
      ['start', 'end', 'Object 1', '', '', 'Object 2'],
      ['', '', 'Kind of property', 'Sum insured', 'Perils', 'Kind of property', 'Sum insured', 'Perils'],
      ['01.01.2027', '31.12.2027', 'movable', '100', 'fire', 'immovable', '200', 'water'],
    ];
    const { rows } = await priceFile(
      await workbookWith({ Лист: sheet }, [
        [1, 0, 2, 0],
        [1, 1, 2, 1],
        [1, 2, 1, 4],
        [1, 5, 1, 7],
      ]),
      PROPERTY,
    );
    expect(rows.map(({ request }) => request.inputs.objects)).toEqual([
      [
        { kind: 'movable', sumInsured: '100', perils: ['fire'] },
        { kind: 'immovable', sumInsured: '200', perils: ['water'] },
      ],
    ]);
  });
});

describe('workbooks', () => {
  const twoRows = [
    [...HEADER, 'riskCoefficient'],
    [...ROW, '2'],
  ];

  test('a coefficient merged down two rows holds for both', async () => {
    const path = await workbookWith({ Лист: [...twoRows, ROW] }, [[2, 4, 3, 4]]);
    expect((await priceFile(path)).premiums).toEqual(['4200.00', '4200.00']);
  });

  test('a sum insured merged down two rows is not insured twice', async () => {
    const path = await workbookWith({ Лист: [...twoRows, ROW.with(2, '')] }, [[2, 2, 3, 2]]);
    expect((await priceFile(path)).rows[1]?.describe().notices).toMatchObject([{ code: 'merged-cell', cell: 'C3' }]);
  });

  test('the first sheet that looks like a portfolio is priced, and the others are named', async () => {
    const path = await workbookWith({ Титул: [['Портфель 2027']], Январь: [HEADER, ROW], Февраль: twoRows });
    const { premiums, notes } = await priceFile(path);
    expect(premiums).toEqual(['2100.00']);
    expect(notes).toMatch(/“Январь”.*“Февраль”/);
    expect((await priceFile(path, { sheet: 'февраль' })).premiums).toEqual(['4200.00']);
    await expect(priceFile(path, { sheet: 'Март' })).rejects.toThrow(/“Титул”, “Январь”, “Февраль”/);
  });
});
