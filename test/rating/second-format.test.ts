import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describe as inWords } from '../../main/rating/describe/describe.ts';
import { Exact } from '../../main/rating/exact.ts';
import { power } from '../../main/rating/power.ts';
import { rate } from '../../main/rating/rate.ts';
import { inspectTariff, readTariff } from '../../main/tariffs/read-tariff.ts';
import { changed, EXHIBITION, sampleRequest, sampleSource } from '../support/tariffs.ts';

const NAMED = 'label: { ru: Шаг, en: Step }, source: { ru: п. 1, en: clause 1 }';

function price(name: string, { edits = {}, inputs = {}, rest = {}, limits = undefined } = {}) {
  const tariff = readTariff(changed(sampleSource(name), edits));
  return inWords(rate(tariff, sampleRequest(name, inputs, rest), { limits }), 'en');
}
const outcome = ({ premium, notices }) => premium ?? notices[0].code;
const faultsOf = (source: string, edits = {}) => inspectTariff(changed(source, edits)).findings.map(({ code }) => code);

describe('a formula', () => {
  const worth = (formula: string, born = '1961-06-02', start = '2027-06-02') =>
    outcome(
      price('shapes/11-age', {
        edits: { 'basePremium * ageFactor': `"${formula}"` },
        inputs: { born },
        rest: { start },
      }),
    );

  test.each([
    ['round(2.5, 0)', '3.00'],
    ['round(1 / 8, 2)', '0.13'],
    ['round(1250, -2)', '1300.00'],
    ['average(1, 2, 2) * 3', '5.00'],
    ['power(1.05, 3, 6) * 1000', '1157.63'],
    ['power(8, 1 / 3, 20) * 100', '200.00'],
    ['power(4, -0.5, 0)', '1.00'],
    ['year(born) + month(start)', '1967.00'],
    ['daysBetween(start, end)', '212.00'],
    ['fullMonths(start, end)', '6.00'],
    ['born < start ? 1 : 2', '1.00'],
    ['listed(ageScale(-1)) ? 1 : 2', '2.00'],
    ['listed(ageScale(age)) ? 1 : 2', '1.00'],
    ['firstKey(ageScale) + 1', '1.00'],
    ['power(10, 15, 0)', 'out-of-scale'],
    ['power(1, 1001, 0)', 'out-of-scale'],
    ['power(-2, 2, 0)', 'out-of-scale'],
    ['power(power(power(9, 9, 0), 9, 0), 9, 0)', 'out-of-scale'],
    ['fullYears(end, born)', 'dates-out-of-order'],
  ])('%s gives %s', (formula, expected) => expect(worth(formula)).toBe(expected));

  test('makes someone born on 29 February a year older on 1 March', () => {
    expect(['2027-02-28', '2027-03-01'].map((start) => worth('age', '2000-02-29', start))).toEqual(['26.00', '27.00']);
  });

  test('rounds a square root as whole numbers say it should be, exact halves included', () => {
    const roots = fc.bigInt({ min: 1n, max: 10n ** 9n });
    fc.assert(
      fc.property(roots, fc.constantFrom(-1n, 0n, 1n), (whole, nudge) => {
        // (whole + ½)², give or take 10⁻⁴⁰
        const square = Exact.of(String((whole * 2n + 1n) ** 2n * 25n * 10n ** 38n + nudge)).shifted(-40);
        expect(power(square, Exact.of('0.5'), 0).toFixed(0)).toBe(String(nudge < 0n ? whole : whole + 1n));
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

test.each([
  ['09-graduated', '1000000', '5000.00'],
  ['09-graduated', '1000001', '5000.00'],
  ['09-graduated', '5000000', '17000.00'],
  ['10-interpolated', '100000', '500.00'],
  ['10-interpolated', '200000', '800.00'],
  ['10-interpolated', '100005', '500.02'],
  ['10-interpolated', '99999', 'no-table-value'],
  ['10-interpolated', '200001', 'no-table-value'],
])('%s at %s gives %s', (name, sumInsured, expected) => {
  expect(outcome(price(`shapes/${name}`, { inputs: { sumInsured } }))).toBe(expected);
});

test('each group of a table’s rows has bands of its own', () => {
  const nineYearsOld = (model) => price('motor', { inputs: { model, registered: '2018-01-01', theft: false } });
  expect(outcome(nineYearsOld('swift'))).toBe('120300.00');
  expect(nineYearsOld('bison').notices).toMatchObject([{ code: 'no-table-value', path: 'inputs.registered' }]);
});

test('a step that does not apply to an item counts there as 1, so one driver’s discount is not the worst', () => {
  const edits = { 'formula: ageScale(age)': 'when: age >= 50\n    formula: ageScale(age)' };
  // 5,000 × 2.25 × max(0.91, 1)
  expect(outcome(price('shapes/05-worst-driver', { edits }))).toBe('11250.00');
});

test('a miss for one item blames that item', () => {
  const drivers = [{ born: '2015-01-01', licensed: '2026-01-01' }];
  expect(price('motor', { inputs: { drivers } }).notices).toMatchObject([{ path: 'inputs.drivers.1.born' }]);
});

test('an input’s limit may be a parameter, or the end of a table', () => {
  expect(outcome(price('motor', { inputs: { value: '10000000.01' } }))).toBe('out-of-range');
  expect(outcome(price('crops', { inputs: { excess: '41' } }))).toBe('out-of-range');
});

test('lines that share a sum count it once, and their rates add up', () => {
  expect(price('motor')).toMatchObject({ sumInsured: '2000000.00', rate: { value: '8.6' } });
  const edits = {
    'sumInsured: medicalLimit': 'sumInsured: medicalLimit\n    sharesSum: true',
    'sumInsured: baggage': 'sumInsured: baggage\n    sharesSum: true',
  };
  expect(price('travel', { edits }).sumInsured).toBe('100000.00');
});

test('a rule may read the final premium', () => {
  expect(price('travel', { edits: { 'value: 1000\n': 'value: 71\n' } })).toMatchObject({
    status: 'referred',
    notices: [{ message: expect.stringContaining('72 is over 71') }],
  });
});

test('a discount cannot take the premium below zero', () => {
  expect(outcome(price('shapes/06-step-on-total', { edits: { 'sizeDiscounts(premium)': 'premium + 1' } }))).toBe(
    'not-priceable',
  );
});

test('a ruling is on the quotes that its parameter prices', () => {
  expect(price('motor').rulings).toEqual([]);
  expect(price('motor', { inputs: { drivers: [] } }).rulings).toMatchObject([{ id: 'any-driver', toConfirm: true }]);
});

test.each([
  ['shapes/01-per-day', { maxSumInsured: '1' }, []],
  ['shapes/01-per-day', { maxPremium: '3600' }, []],
  ['shapes/01-per-day', { maxPremium: '3599.99' }, ['beyond-authority-premium']],
  ['shapes/04-fee', { maxPremium: '1499' }, ['beyond-authority-premium']],
  ['motor', { maxSumInsured: '2000000' }, []],
  ['travel', { maxPremium: '1000000' }, ['authority-needs-exchange-rate']],
  // The second traveller's 2.5, times 0.95 on the total.
  ['travel', { minCoefficient: '2.375' }, []],
  ['travel', { minCoefficient: '2.376' }, [expect.stringContaining('coefficient')]],
])('%s under the limits %o is referred for %o', (name, limits, codes) => {
  expect(price(name, { limits }).notices.map(({ code }) => code)).toEqual(codes);
});

test.each([
  ['motor', { 'value: 1.9': 'value: 0' }, 'parameter-out-of-range'],
  ['motor', { 'currency: RUB\n': '' }, 'missing-key'],
  ['motor', { 'swift: small': 'swift: tiny' }, 'unknown-name'],
  ['motor', { "'small | [0, 3)'": "'[0, 3)'" }, 'ragged-table'],
  ['motor', { 'theftRates(groups(model))': 'theftRates(model)' }, 'type-error'],
  ['motor', { 'max(drivers.byDriver)': 'byDriver' }, 'type-error'],
  ['motor', { 'formula: anyDriver': 'formula: premium' }, 'type-error'],
  ['motor', { 'formula: driverScale(': 'formula: driverFactor * driverScale(' }, 'cycle'],
  ['motor', { '    sharesSum: true\n': '' }, 'bad-line'],
  ['motor', { 'value: 1.9': 'value: 1.9\n    ruling: other' }, 'repeated-name'],
  ['shapes/04-fee', { 'rate: baseRate': 'rate: baseRate\n    premium: 1' }, 'bad-line'],
  ['shapes/09-graduated', { '(1000000, 5000000]': '(2000000, 5000000]' }, 'bad-table'],
  ['shapes/15-power', { 'exponent, 4)': 'exponent, days)' }, 'type-error'],
  ['shapes/15-power', { 'format: 2': 'format: 1' }, 'needs-format-2'],
])('%s with %o is refused as %s', (name, edits, code) => {
  expect(faultsOf(sampleSource(name), edits)).toContain(code);
});

test('format 1 keeps the names that format 2 took', () => {
  expect(faultsOf(EXHIBITION.replaceAll(/\borganiser\b/g, 'premium').replaceAll(/\blengths\b/g, 'round'))).toEqual([]);
});

describe('a tariff cannot grow without bound:', () => {
  const total = (count: number, kind: string, formula: string) => ({
    'total:\n': `total:\n${Array.from({ length: count }, (_, at) => `  s${at}: { ${NAMED}, kind: ${kind}, formula: ${formula} }\n`).join('')}`,
  });

  test('a premium that is squared again and again is refused', () => {
    expect(outcome(price('shapes/04-fee', { edits: total(40, 'factor', 'premium') }))).toBe('not-priceable');
  });

  test('steps, lines and rules stop at 500', () => {
    const faults = (count) => faultsOf(sampleSource('shapes/04-fee'), total(count, 'fee', '1'));
    expect([faults(498), faults(499)]).toEqual([[], ['too-large']]);
  });

  test('a product over a thousand items is refused', () => {
    const edits = { 'max(drivers.byAge)': 'product(drivers.byAge)', '1.71': '99999999999999999999' };
    const drivers = Array(1000).fill({ claimsClass: '1', age: '20' });
    expect(outcome(price('shapes/05-worst-driver', { edits, inputs: { drivers } }))).toBe('out-of-scale');
  });

  test('look-ups that interpolate on both axes and feed one another are refused', () => {
    const axis = 'label: { ru: Ось, en: Axis }, match: interpolate';
    const table = `  both: { ${NAMED}, unit: number, row: { ${axis} }, column: { ${axis}, keys: [0, 7] }, rows: { 0: [1, 2], 7: [3, 5] } }`;
    const steps = Array.from({ length: 40 }, (_, at) => {
      const key = at === 0 ? '1' : `s${at - 1}`;
      return `  s${at}: { ${NAMED}, unit: number, formula: 'both(${key}, ${key})' }\n`;
    });
    const edits = { 'tables:\n': `tables:\n${table}\n`, '\nlines:': `\nsteps:\n${steps.join('')}lines:` };
    expect(outcome(price('shapes/10-interpolated', { edits }))).toBe('out-of-scale');
  });

  test('an item’s formula may not go over a whole list', () => {
    const edits = { 'area * meanYield': 'area * average(harvests.yield)' };
    expect(faultsOf(sampleSource('crops'), edits)).toEqual(['type-error']);
  });

  test('a file stops at 4 MB', () => {
    expect(faultsOf(`${sampleSource('motor')}#${' '.repeat(4 * 1024 * 1024)}`)).toEqual(['too-large']);
  });
});
