import { expect, test } from 'vitest';
import { derivationsFor } from '../../main/rating/describe/describe.ts';
import { formulaInWords } from '../../main/rating/describe/formula-in-words.ts';
import { rateRequest } from '../../main/workstation/rating/rate-request.ts';
import { example, price, shelf } from '../support/pricing.ts';

const year = { start: '2027-01-01', end: '2027-12-31' };
const interruption = (inputs = {}, rest = {}) => ({
  product: 'business-interruption',
  ...year,
  ...rest,
  inputs: { sumInsured: '50000000', risks: ['fixed-costs', 'lost-profit'], ...inputs },
});
const withInputs = (product, inputs, rest = {}) => ({
  ...example(product),
  ...rest,
  inputs: { ...example(product).inputs, ...inputs },
});
const step = (result, id) => result.steps.find((candidate) => candidate.id === id);
const codes = ({ notices }) => notices.map(({ code }) => code);
const rulings = (result) => result.rulings.map(({ id }) => id);

test('a term of 13 months is shown as the fraction 13/12', () => {
  const term = step(price(interruption({}, { end: '2028-01-31' })), 'term');
  expect(term).toMatchObject({ fraction: '13/12', formula: '13 / 12', rulings: ['long-term'] });
  expect(term.value).toMatch(/^1\.083{20,}$/);
});

test('a step names its cells, its range, its clause and the underwriter’s reason', () => {
  const result = price(interruption({ riskCoefficient: '1.2' }, { reasons: { riskCoefficient: 'Один корпус' } }));
  expect(step(result, 'baseRate')).toMatchObject({
    formula: '0.21 + 0.19',
    source: 'table 1',
    parts: [{ cell: { table: 'baseRates', row: 'fixed-costs' } }, { cell: { table: 'baseRates', row: 'lost-profit' } }],
  });
  expect(step(result, 'risk')).toMatchObject({ value: '1.2', range: '0.1 to 9.94', reason: 'Один корпус' });
});

test('the waterfall goes from the base rate to the premium', () => {
  const { waterfall } = price(interruption({ riskCoefficient: '1.2' }, { end: '2027-06-30' }));
  expect(waterfall.map(({ premium, change }) => [premium, change])).toEqual([
    ['200000.00', '200000.00'],
    ['140000.00', '-60000.00'],
    ['168000.00', '28000.00'],
  ]);
});

test.each([
  ['0.10', 'low'],
  ['0.30', 'low'],
  ['0.301', 'well-below-average'],
  ['0.50', 'well-below-average'],
  ['0.95', 'below-average'],
  ['1.06', 'average'],
  ['2.99', 'above-average'],
  ['7.04', 'well-above-average'],
  ['9.94', 'high'],
])('a risk coefficient of %s is of degree %s', (riskCoefficient, degree) => {
  expect(price(interruption({ riskCoefficient })).riskDegree.id).toBe(degree);
});

test('the checklist gives the grounds and leaves the price alone', () => {
  const result = price(interruption({ factors: { security: { effect: 'raises', note: 'Нет охраны' } } }));
  expect(result.premium).toBe('200000.00');
  expect(result.riskDegree.grounds).toEqual([
    { id: 'security', label: 'Security against crime', effect: 'raises', note: 'Нет охраны' },
  ]);
});

test('an override shows the tariff’s value, or that there is none', () => {
  const overrides = { period: { value: '1.1', reason: 'Согласовано' } };
  const listed = price(withInputs('cargo-delay', {}, { overrides }));
  expect(step(listed, 'period')).toMatchObject({
    value: '1.1',
    override: { tariff: { value: '1' }, reason: 'Согласовано' },
  });
  const unlisted = price(withInputs('cargo-delay', { indemnityMonths: 48 }, { overrides }));
  expect([unlisted.status, step(unlisted, 'period').override.tariff]).toEqual(['referred', null]);
});

test('only the rulings that bore on a price come with it', () => {
  expect(rulings(price(interruption()))).not.toContain('zeta');
  expect(price(interruption({ pml: '10000000' })).rulings).toContainEqual(
    expect.objectContaining({ id: 'zeta', toConfirm: true }),
  );
  expect(rulings(price(withInputs('cargo-delay', { loading: false, unloading: false })))).not.toContain('points');
  expect(rulings(price(withInputs('cargo-delay', { largeVolume: true })))).toEqual(
    expect.arrayContaining(['points', 'discounts-add']),
  );
});

test.each([
  ['a quote without a PML says that it was not assessed', interruption(), 'pml-not-assessed'],
  [
    'a short term at the annual rate says so',
    withInputs('hazardous-facility', {}, { end: '2027-03-31' }),
    'short-term-at-annual-rate',
  ],
  ['a neighbouring column leaves a notice', withInputs('cargo-delay', { excessDays: 35 }), 'neighbour-taken'],
  [
    'a share in a gap between rows leaves a notice',
    withInputs('construction-delay', { naturalPerilsShare: 17 }),
    'neighbour-taken',
  ],
  ['a suspect cell leaves a notice', withInputs('cargo-delay', { indemnityMonths: 9, excessDays: 20 }), 'suspect-cell'],
  [
    'a period of 18 months leaves a notice',
    withInputs('cargo-delay', { indemnityMonths: 18 }),
    'long-period-below-annual',
  ],
])('%s', (_, request, code) => {
  expect(codes(price(request))).toContain(code);
});

test('a Kp that is held to its bound shows both values', () => {
  const result = price(
    withInputs('hazardous-facility', { coefficients: { insuredProfile: 5, other: 5 }, extraCoefficients: [] }),
  );
  expect([step(result, 'coefficientProduct').value, step(result, 'kp').value]).toEqual(['25', '10']);
  expect(step(result, 'kp')).toMatchObject({ formula: 'min(25, 10)', range: '0.1 to 10' });
});

test('a rouble equivalent is shown at the typed rate', () => {
  const result = price(interruption({}, { currency: 'USD', exchange: { rate: '92,1234', date: '15.12.2026' } }));
  expect(result.roubleEquivalent).toEqual({
    rate: '92.1234',
    date: '2026-12-15',
    sumInsured: '4606170000.00',
    premium: '18424680.00',
  });
});

test('a reason for an input that no step shows is listed with the inputs', () => {
  const { inputs } = price(withInputs('property', {}, { reasons: { 'objects.2.sumInsured': 'По оценке' } }));
  expect(inputs).toContainEqual(expect.objectContaining({ label: 'Object 2 · Sum insured', reason: 'По оценке' }));
});

test('a cargo quote carries the derivations of its own cover and add-ons', () => {
  expect(derivationsFor(rateRequest(example('cargo-delay'), shelf)).map(({ printed }) => printed.gross)).toEqual([
    '0.71',
    '0.10',
  ]);
});

test('a formula reads with labels in place of ids', () => {
  const { definition } = shelf.inForce('cargo-delay', year.start);
  expect(formulaInWords(definition, "transport == 'sea' ? routeCoefficient : 1.5", 'ru')).toBe(
    'если [Транспорт] = «Морской», то [Коэффициент маршрута], иначе 1,5',
  );
});

test.each([
  ['a sum at the limit is within authority', { maxSumInsured: '50000000' }, {}, {}, 'rated'],
  ['a kopeck above it is referred', { maxSumInsured: '49999999.99' }, {}, {}, 'referred'],
  [
    'a foreign sum is compared in roubles',
    { maxSumInsured: '60000000' },
    {},
    { currency: 'CNY', exchange: { rate: 12, date: year.start } },
    'referred',
  ],
  [
    'a foreign sum with no rate cannot be compared',
    { maxSumInsured: '9000000000' },
    {},
    { currency: 'CNY' },
    'referred',
  ],
  [
    'a short term is no discount',
    { minCoefficient: '0.8' },
    { riskCoefficient: '0.8' },
    { end: '2027-01-31' },
    'rated',
  ],
  [
    'risk and PML count together',
    { minCoefficient: '0.8' },
    { riskCoefficient: '1.5', pml: '10000000' },
    {},
    'referred',
  ],
])('%s', (_, limits, inputs, rest, status) => {
  expect(price(interruption(inputs, rest), 'en', { limits }).status).toBe(status);
});
