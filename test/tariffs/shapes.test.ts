import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { writeTemplate } from '../../main/portfolios/output/template.ts';
import { readSchedule } from '../../main/schedules/read-schedule.ts';
import { numberCell } from '../../main/spreadsheets/cell.ts';
import { tariffPages } from '../../main/tariffs/book/tariff-pages.ts';
import { checkTariff } from '../../main/tariffs/check/check-tariff.ts';
import { editionChanges } from '../../main/tariffs/editions/changes.ts';
import { ImpactTally } from '../../main/tariffs/editions/impact.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { pricePortfolio } from '../../main/workstation/portfolios/price-portfolio.ts';
import { findTarget, priceForm } from '../../main/workstation/rating/price-form.ts';
import { candidateOf } from '../../main/workstation/tariffs/candidate.ts';
import { installEdition } from '../../main/workstation/tariffs/install.ts';
import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { compareResults } from '../../shared/rating/comparison.ts';
import { office, UNDERWRITER, verifyAt } from '../signing/sheets.ts';
import { temporaryFile, temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';
import { hasPoppler, textOf } from '../support/poppler.ts';
import { flatten, workbookWith } from '../support/portfolios.ts';
import { changed, sampleRequest, sampleSource, withActivities } from '../support/tariffs.ts';

// Each with its premium, and what its sheet must say.
const SHAPES = [
  ['shapes/01-per-day', '3600.00', '120 × 3 × 10'],
  ['shapes/02-minimum', '1000.00', 'доплата до минимума п. 3 +950,00'],
  ['shapes/03-minimum-of-lines', '1000.00', 'доплата до минимума п. 3 +600,00'],
  ['shapes/04-fee', '1500.00', 'Страховая сумма 100 000,00'],
  ['shapes/05-worst-driver', '19237.50', '5 000 × 2,25 × 1,71'],
  ['shapes/06-step-on-total', '19090.00', '−910,00'],
  ['shapes/07-rule-for-each', '200.00', 'Путешественник 2. Возраст 82'],
  ['shapes/08-rounded-steps', '122.00', '106 × 1,15 = 121,9, с округлением до целых'],
  ['shapes/09-graduated', '18000.00', '1 000 000 × 0,5 + 4 000 000 × 0,3 + 1 000 000 × 0,1'],
  ['shapes/10-interpolated', '575.00', '500 + (800 − 500) × (125 000 − 100 000)'],
  ['shapes/11-age', '2000.00', 'полных лет с 02.06.1961 по 02.06.2027'],
  ['shapes/12-three-keys', '9000.00', 'Мужской; возраст — от 40, но меньше 50; курит — да'],
  ['shapes/13-class-table', '4000.00', 'Класс B (01.11 Выращивание зерновых)'],
  ['shapes/14-optional-line', '1000.00', 'Ремонт на месте'],
  ['shapes/15-power', '1414.20', '1 000 × 1,4142'],
  ['shapes/16-own-currency', '30.00', '30,00 USD'],
  ['shapes/17-range-from-table', '1500.00', 'от 1 до 2'],
  ['shapes/18-maximum', '15000.00', '−7 500,00'],
  ['motor', '172300.00', 'Страховая сумма 2 000 000,00'],
  ['travel', '72.00', 'Образцов · багаж'],
  ['crops', '202000.00', 'среднее(28; 30; 33)'],
];

const services = await office(testSigner(UNDERWRITER));
const install = (source: string, where = services) => installEdition(candidateOf({ source }, 'file'), true, where);
for (const [name] of SHAPES) await install(sampleSource(name));

const priced = (name: string, inputs = {}, rest = {}) =>
  priceForm(sampleRequest(`shapes/${name}`, inputs, rest), 'en', services);

const priceRows = (product: string, rows: unknown[][]) =>
  priceFile(product, temporaryFile('rows.csv', rows.map((row) => row.map((cell) => `"${cell}"`).join(',')).join('\n')));

async function priceFile(product: string, path: string, where = services) {
  const found = [];
  const listener = { onPriced: (row) => void found.push(row), report() {}, cancelled: () => false };
  await pricePortfolio({ product, lang: 'en', source: { path, name: path } }, where.tariffs, listener);
  return found;
}

describe.each(SHAPES)('%s', (name, premium, words) => {
  const request = sampleRequest(name);

  test('passes the check, and reads as a book', () => {
    expect(checkTariff(sampleSource(name))).toMatchObject({ errors: [], warnings: [] });
    const pages = tariffPages(readTariff(sampleSource(name)).definition, 'ru');
    expect(JSON.stringify(pages)).not.toMatch(/undefined|NaN|\[object/);
  });

  test(`costs ${premium}, which its lines and its waterfall add up to`, () => {
    const { result } = priceForm(request, 'en', services);
    const sum = (amounts) => ExactDecimal.sum(...amounts).toFixed(2);
    const changes = (result.adjustments ?? []).map(({ change }) => change);
    expect(result.premium).toBe(premium);
    expect(sum([...result.lines.map((line) => line.premium), ...changes])).toBe(premium);
    expect(sum(result.waterfall.map(({ change }) => change))).toBe(premium);
  });

  test.skipIf(!hasPoppler)('has a signed sheet that shows its working and verifies on an empty PC', async () => {
    const { sheet } = await issueQuote({ request, lang: 'ru' }, services);
    expect(textOf(sheet)).toContain(words);
    const { findings } = await verifyAt(await office(), sheet);
    expect(findings).toContainEqual(expect.objectContaining({ subject: 'calculation', outcome: 'passed' }));
  });

  test('costs the same as a portfolio’s row', async () => {
    const cells = flatten(request);
    const [row] = await priceRows(request.product, [Object.keys(cells), Object.values(cells)]);
    expect([row.premium, row.status === 'refused' && row.causes]).toEqual([premium, false]);
  });
});

test('a quote with no sum insured has neither a sum nor a rate, and is listed and counted', async () => {
  const pc = await office(testSigner(UNDERWRITER));
  await install(sampleSource('shapes/01-per-day'), pc);
  const { quote } = await issueQuote({ request: sampleRequest('shapes/01-per-day'), lang: 'en' }, pc);
  expect([quote.result.sumInsured, quote.result.rate]).toEqual([undefined, undefined]);
  expect((await pc.archive.search({ filter: {}, limit: 5 })).rows).toMatchObject([
    { sumInsured: null, premium: '3600.00' },
  ]);
});

test('a result tells a minimum and a fee from the premium of its lines', () => {
  const { result } = priceForm(sampleRequest('motor', { value: '100000', theft: false }), 'en', services);
  expect(result.lines).toMatchObject([{ premium: '7500.00' }]);
  expect(result.adjustments).toMatchObject([
    { kind: 'minimum', change: '7500.00', premium: '15000.00' },
    { kind: 'fee', change: '300.00', premium: '15300.00' },
  ]);
});

test('a rule for each item points at the item', () => {
  expect(priced('07-rule-for-each').result).toMatchObject({
    status: 'referred',
    notices: [{ code: 'too-old', path: 'inputs.travellers.2.age' }],
  });
});

test('an age changes on the birthday', () => {
  expect(priced('11-age', {}, { start: '2027-06-01' }).result.premium).toBe('1000.00');
});

test('an optional line exists only while it is ticked', () => {
  expect([false, true].map((towing) => priced('14-optional-line', { towing }).result.lines.length)).toEqual([1, 2]);
});

test('a root that comes out whole is whole', () => {
  expect(priced('15-power', { sumInsured: '4000000' }).result.premium).toBe('2000.00');
});

test('a request in another currency is refused, naming the tariff’s', () => {
  expect(priced('16-own-currency', {}, { currency: 'RUB' }).result).toMatchObject({
    status: 'refused',
    notices: [{ code: 'wrong-currency', message: expect.stringContaining('USD') }],
  });
});

test('a range from a table is on the form, in the refusal and around the target premium', () => {
  const { form, result, request } = priced('17-range-from-table', { riskClass: 'A' });
  expect(form.ranges).toEqual({ 'inputs.judgement': '[0.8, 1.2]' });
  expect(result.notices).toMatchObject([{ code: 'out-of-range', message: expect.stringContaining('0.8 to 1.2') }]);
  expect(findTarget(request, 'inputs.judgement', '1100', services)).toMatchObject({
    nearest: { value: '1.1' },
    lowest: { premium: '800.00' },
    highest: { premium: '1200.00' },
  });
});

test('a target premium cannot pass a maximum', () => {
  const { request } = priced('18-maximum');
  expect(findTarget(request, 'inputs.claims', '9000', services).nearest.value).toBe('1');
  expect(findTarget(request, 'inputs.claims', '20000', services)).toMatchObject({
    reachable: false,
    nearest: { premium: '15000.00' },
  });
});

test('a confirmed ruling cites its order and its value', () => {
  expect(priced('18-maximum').result.rulings).toMatchObject([
    {
      toConfirm: false,
      value: 'Highest multiple of the base premium: 3',
      confirmed: 'Order No.\u00a012 of 1 Dec 2026',
    },
  ]);
});

test('a comparison shows the top-up that one option has', () => {
  const results = ['100000', '4000000'].map((sumInsured) => priced('02-minimum', { sumInsured }).result);
  expect(compareResults(results, 'en').find(({ label }) => label === 'Minimum premium').cells).toEqual([
    '+950.00\u00a0RUB',
    null,
  ]);
});

test('a new edition’s changes are listed, and its impact is counted', () => {
  const source = sampleSource('motor');
  const next = changed(source, {
    'swift: small': 'swift: large',
    "[5, 8]': 5.0": "[5, 8]': 6.0",
    'kind: fee': 'kind: surcharge',
    'parameter: anyDriver':
      'parameter: anyDriver\n    confirmed: { title: { ru: Письмо, en: Letter }, date: 2026-11-02 }',
  });
  const [before, after] = [readTariff(source), readTariff(next)];
  const listed = JSON.stringify(editionChanges(before.definition, after.definition));
  for (const words of ['Swift', 'Large; Age of the car', 'surcharge', 'Letter']) expect(listed).toContain(words);

  const impact = new ImpactTally(before, after);
  impact.add({ number: '1', request: sampleRequest('motor'), currency: 'RUB', premium: '172300.00' });
  // 2,000,000 × 1% × 1.5
  expect(impact.result().totals).toMatchObject([{ change: '30000.00' }]);
});

test('a portfolio template asks for what the tariff asks, and its rows are priced', async () => {
  const path = join(temporaryFolder(), 'template.csv');
  await writeTemplate({ path, format: 'csv' }, [readTariff(sampleSource('shapes/11-age')).definition], 'en');
  const header = readFileSync(path, 'utf8');
  expect(header).toContain('Date of birth');
  expect(header).not.toContain('Sum insured');
  const rows = [
    ['Start date', 'End date', 'Date of birth'],
    ['02.06.2027', '31.12.2027', '02.06.1961'],
  ];
  expect(await priceRows('age', rows)).toMatchObject([{ premium: '2000.00' }]);
});

test('a portfolio may name a code by a synonym, or as the number that Excel made of it', async () => {
  const pc = await office();
  await install(sampleSource('shapes/13-class-table').replaceAll('62.01', '05.1'), pc);
  const rows = ['Пшеница', numberCell('1.11'), '05.10', numberCell('5.1')].map((activity) => [
    '2027-01-01',
    '2027-12-31',
    '1000000',
    activity,
  ]);
  const path = await workbookWith({ Rows: [['start', 'end', 'sumInsured', 'activity'], ...rows] });
  expect(await priceFile('class-table', path, pc)).toMatchObject([
    { premium: '4000.00' },
    { premium: '4000.00' },
    { premium: '12000.00' },
    { premium: null, causes: [expect.stringContaining('05.10 or 05.1')] },
  ]);
});

test('a traveller whose baggage equals the others’ together is no total, since the row has a date', async () => {
  const rows = [
    'Имя\tДата рождения\tБагаж',
    'Анна\t05.05.1980\t500',
    'Борис\t01.07.2003\t500',
    'Вера\t01.07.1993\t1000',
  ];
  const { definition } = readTariff(sampleSource('travel'));
  const source = { pasted: rows.join('\r\n'), field: 'name' };
  expect(await readSchedule({ source, definition, list: 'travellers', currency: 'EUR' })).toMatchObject({
    items: [{ name: 'Анна' }, { name: 'Борис' }, { name: 'Вера', baggage: '1000' }],
    questions: [],
  });
});

test('a template offers a tariff’s own currency alone', async () => {
  const path = join(temporaryFolder(), 'template.xlsx');
  await writeTemplate({ path, format: 'xlsx' }, [readTariff(sampleSource('travel')).definition], 'en');
  // ExcelJS would make an object for each of a validated column's million cells.
  const book = await new ExcelJS.Workbook().xlsx.readFile(path, { ignoreNodes: ['dataValidations'] });
  const words = JSON.stringify(book.worksheets.map((sheet) => sheet.getSheetValues()));
  expect(words).toContain('Required: EUR');
  expect(words).not.toMatch(/RUB|USD/);
});

test('a table of 10,000 rows is installed, priced, signed and verified', async () => {
  const pc = await office(testSigner(UNDERWRITER));
  await install(withActivities(10_000), pc);
  const request = sampleRequest('shapes/13-class-table', { activity: '199.10' });
  const { sheet, quote } = await issueQuote({ request, lang: 'ru' }, pc);
  expect(quote.result.premium).toBe('12000.00');
  expect(await verifyAt(pc, sheet)).toMatchObject({ passed: true });
  const { notices } = priceForm({ ...request, inputs: { ...request.inputs, activity: '7' } }, 'en', pc).result;
  expect(notices[0].message.length).toBeLessThan(600);
});
