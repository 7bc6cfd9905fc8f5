import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { describe as describeRating } from '../../main/rating/describe/describe.ts';
import { settleForm } from '../../main/rating/form-state.ts';
import { rate } from '../../main/rating/rate.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { openServices } from '../../main/workstation/services.ts';
import { namedEdition } from '../../main/workstation/tariffs/browse.ts';
import { candidateOf } from '../../main/workstation/tariffs/candidate.ts';
import { installEdition } from '../../main/workstation/tariffs/install.ts';
import { withdrawEdition } from '../../main/workstation/tariffs/withdraw.ts';
import { addDays } from '../../shared/formats/date.ts';
import { requestsFor } from '../support/arbitrary-requests.ts';
import { temporaryFolder } from '../support/folders.ts';
import { example, price, PRODUCTS, shelf } from '../support/pricing.ts';
import { bundledSource, changed, findingsIn, installUnchecked } from '../support/tariffs.ts';

const CASES = ['rulings', 'exact-halves', 'mixed'].flatMap((file) =>
  readFileSync(join(import.meta.dirname, '..', 'cases', `${file}.jsonl`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).request),
);

/** All that a program reads from a result, but for the steps that a second edition adds. */
function outcome(tariff, request) {
  const { status, premium, lines, notices, steps, riskDegree } = describeRating(rate(tariff, request), 'en');
  return {
    status,
    premium,
    degree: riskDegree?.id,
    lines: lines.map((line) => [line.rate, line.premium]),
    notices: notices.map(({ code, severity, path }) => `${severity} ${code} ${path}`).sort(),
    steps: steps.filter(({ id }) => !id.endsWith('Component')).map(({ id, value }) => [id, value]),
  };
}

/** Values at and beside the ends of the tariffs' bands and ranges. */
const EDGES = {
  riskCoefficient: ['0.09', '0.1', '0.3', '7.04', '9.94', '9.95'],
  currencyCoefficient: ['0.99', '1', '1.2', '1.21'],
  coefficients: [{ security: '0.01' }, { security: '10.01' }],
  naturalPerilsShare: ['0', '10', '15', '17', '60', '60.01'],
  indemnityMonths: ['18', '24', '25', '36', '37'],
  excessDays: ['2', '20', '25', '90', '91'],
  claimFreeShipment: ['0', '5', '6', '9', '10', '11'],
  distanceKm: ['1000', '1000.01', '1500'],
};

function requestsWithEdges(first) {
  const edges = Object.entries(EDGES).filter(([id]) => id in first.definition.inputs);
  const days = fc.constantFrom(1, 5, 6, 15, 16, 28, 31, 334, 335, 364, 365, 366, 367);
  const open = Object.keys(first.definition.steps).filter((id) => first.definition.steps[id].override);
  return fc
    .record({
      drawn: requestsFor(first.ref.product),
      edge: fc.option(fc.constantFrom([], ...edges.flatMap(([id, values]) => values.map((value) => [[id, value]])))),
      length: fc.option(days, { freq: 2 }),
      overridden: fc.constantFrom(...Array(12).fill(undefined), ...open),
      // Left as drawn, most are refused for a field that does not apply.
      tidy: fc.nat(5),
    })
    .map(({ drawn, edge, length, overridden, tidy }) => {
      const request = {
        ...drawn,
        end: length ? addDays(drawn.start, length - 1) : drawn.end,
        inputs: { ...drawn.inputs, ...Object.fromEntries(edge ?? []) },
        ...(overridden && { overrides: { [overridden]: { value: '0.9', reason: 'Согласовано' } } }),
      };
      return tidy ? settleForm(first, request).request : request;
    });
}

describe.each(PRODUCTS)('%s', (product) => {
  const [first, second] = ['1', '2'].map((edition) => readTariff(bundledSource(product, edition)));

  test('is priced by its second edition, with the same inputs', () => {
    expect(shelf.inForce(product, '2020-01-01').ref).toEqual(second.ref);
    expect(Object.keys(second.definition.inputs)).toEqual(Object.keys(first.definition.inputs));
  });

  test('both editions agree on every worked case', () => {
    const own = CASES.filter((request) => request.product === product);
    expect(own.length).toBeGreaterThan(15);
    for (const request of own) expect(outcome(second, request)).toEqual(outcome(first, request));
  });

  test('both editions agree on random requests', async () => {
    const requests = await fc.sample(requestsWithEdges(first), { seed: 2, numRuns: 600 });
    const statuses = requests.map((request) => {
      const expected = outcome(first, request);
      expect(outcome(second, request), JSON.stringify(request)).toEqual(expected);
      return expected.status;
    });
    expect(statuses.filter((status) => status !== 'refused').length).toBeGreaterThan(100);
    expect(statuses).toContain('refused');
  });

  test('the check finds nothing new', () => {
    const [before, now] = [first, second].map(({ source }) => findingsIn(source).map(({ code, path }) => [code, path]));
    expect(now).toEqual(before);
  });

  test('no formula holds a figure but 0, 1 and 100', () => {
    const figuresIn = (part) =>
      part.kind === 'literal' && part.type === 'number'
        ? [part.evaluate().toFigure().value]
        : [...(part.operands ?? []), part.test, part.then, part.otherwise].filter(Boolean).flatMap(figuresIn);
    const figures = new Set(second.formulas.flatMap(({ expression }) => figuresIn(expression)));
    expect([...figures.difference(new Set(['0', '1', '100']))]).toEqual([]);
    expect(figures).toContain('1');
  });

  test('it speaks as the insurer', () => {
    expect(second.source).not.toMatch(
      /нам известно|нашей копии|вручную|напечатан|опечатк|we understand|our copy|misprint/i,
    );
  });
});

describe('editing a threshold changes the price', () => {
  const house = { objects: [{ kind: 'immovable', sumInsured: '1000000', perils: ['fire'] }] };
  const land = { objects: [{ kind: 'movable', sumInsured: '1000000', perils: ['land-pollution'] }] };
  const shop = { sumInsured: '1000000', risks: ['fixed-costs'] };
  const road = { sumInsured: '1000000', cover: 'all-risks', transport: 'road', cargo: 'equipment', distanceKm: '900' };
  const shipment = { ...road, indemnityMonths: '12', excessDays: '30' };
  const three = { ...shipment, protection: 'escort', largeVolume: true, generalPolicyDiscount: '10' };
  const addRow = (after: string, row: string) => ({ [after]: `${after}\n      ${row}` });

  // A year costs 1 500 for the house, 2 100 for the shop and 7 100 × 0.35 = 2 485 for the shipment.
  test.each([
    ['a band of days', 'property', addRow("'(10, 15]': 0.15", "'(15, 20]': 0.17"), house, '01-18', '300.00', '255.00'],
    ['month 12', 'property', addRow('11: 0.95', '12: 0.98'), house, '12-31', '1500.00', '1470.00'],
    ['month 12', 'business-interruption', addRow('11: 0.95', '12: 0.98'), shop, '12-31', '2100.00', '2058.00'],
    ['land pollution for movables', 'property', { "['-', 0.005]": '[0.004, 0.005]' }, land, '12-31', null, '40.00'],
    ['the top degree', 'property', { '9.94]': '12]' }, { ...house, riskCoefficient: '11' }, '12-31', null, '16500.00'],
    [
      'the top degree',
      'business-interruption',
      { '9.94]': '12]' },
      { ...shop, riskCoefficient: '11' },
      '12-31',
      null,
      '23100.00',
    ],
    [
      'the fifth shipment',
      'cargo-delay',
      { "'[6, 6]'": "'[5, 6]'" },
      { ...shipment, claimFreeShipment: '5' },
      '12-31',
      '2485.00',
      '2360.75',
    ],
    ['the most discounts', 'cargo-delay', { 'value: 2\n': 'value: 3\n' }, three, '12-31', null, '1491.00'],
    [
      'the fewest months charged',
      'cargo-delay',
      { "value: 12\n    range: '[1, 12]'": 'value: 3' },
      shipment,
      '06-30',
      '2485.00',
      '1242.50',
    ],
  ])('%s in %s', (_, product, edit, inputs, end, before, after) => {
    const source = bundledSource(product, '2');
    const request = { product, start: '2027-01-01', end: `2027-${end}`, inputs };
    const premiums = [source, changed(source, edit)].map((text) => rate(readTariff(text), request).premium);
    expect(premiums).toEqual([before, after]);
  });
});

test('a coefficient cites its own item, and a decision of ours cites its ruling', () => {
  const { steps, lines } = price({ ...example('cargo-delay'), end: '2027-09-30' }, 'ru');
  const step = (id: string) => steps.find((one) => one.id === id);
  expect(step('cargoCoefficient').source).toBe('разд. 1, автомобильный транспорт');
  expect(step('carriageCoefficient').source).toBe('коэффициенты увеличения, п. 3');
  expect(step('points').parts.map(({ source }) => source)).toEqual([
    'коэффициенты увеличения, п. 8',
    'коэффициенты увеличения, п. 10',
  ]);
  expect(step('term')).toMatchObject({ source: 'шкалы сроков в тарифе нет', rulings: ['no-term-scale'] });
  expect(lines[0]).toMatchObject({ source: undefined, rulings: ['order-of-operations'] });
});

describe('an upgrade', () => {
  const own = (name: string) => changed(bundledSource('property'), { "edition: '1'": `edition: '${name}'` });

  function newPc() {
    const services = openServices(temporaryFolder(), { threads: false });
    onTestFinished(() => services.close());
    return services;
  }

  test.each(['0', '1a', '2'])('leaves the insurer’s undated edition %s in force', async (name) => {
    const services = newPc();
    await installUnchecked(own(name), services.tariffs);
    expect(services.tariffs.inForce('property', '2027-01-01').source).toBe(own(name));
    expect(namedEdition('property', name, services).source).toBe(own(name));
    expect(namedEdition('property', '1', services).source).toBe(bundledSource('property'));

    expect(await withdrawEdition('property', name, services)).toMatchObject({ nowPricedBy: '2' });
    expect(services.tariffs.inForce('property', '2027-01-01').source).toBe(bundledSource('property', '2'));
    expect(namedEdition('property', name, services).source).toBe(own(name));
  });

  test('still takes an edition that the insurer named 2, but not an edited copy of the bundled one', async () => {
    const services = newPc();
    const install = (source: string) => installEdition(candidateOf({ source }, 'file'), true, services);
    await expect(install(`${bundledSource('property', '2')}# Edited\n`)).rejects.toMatchObject({
      failure: { code: 'edition-name-taken' },
    });
    expect(await install(own('2'))).toMatchObject({ state: 'new', outrankedBy: undefined });
  });
});
