import { describe, expect, test } from 'vitest';
import { Exact } from '../../main/rating/exact.ts';
import { settleForm } from '../../main/rating/form-state.ts';
import { solveTarget } from '../../main/rating/target-premium.ts';
import { example, shelf } from '../support/pricing.ts';

const year = { start: '2027-01-01', end: '2027-12-31' };
const tariffOf = ({ product }) => shelf.inForce(product, year.start);
const settle = (request) => settleForm(tariffOf(request), request);

describe('the form', () => {
  test('by sea, the land fields are hidden and left out of the request with their reasons', () => {
    const typed = example('cargo-delay');
    Object.assign(typed.inputs, { transport: 'sea', routeCoefficient: '1.5' });
    typed.reasons.distanceKm = 'В объезд';
    const { request, form } = settle(typed);
    expect(form.hidden).toEqual(expect.arrayContaining(['inputs.distanceKm', 'inputs.protection', 'inputs.landings']));
    expect(form.required).toContain('inputs.routeCoefficient');
    expect(form.required).not.toContain('inputs.cargo');
    expect(request.inputs).not.toHaveProperty('distanceKm');
    expect(Object.keys(request.reasons)).toEqual(['subjectiveCoefficient']);
    expect(typed.inputs.distanceKm).toBe('1850');
  });

  test('until the transport is chosen, the fields that depend on it wait', () => {
    const { form } = settle({ product: 'cargo-delay', ...year, inputs: {} });
    expect(form.hidden).toEqual(expect.arrayContaining(['inputs.distanceKm', 'inputs.routeCoefficient']));
  });

  test('each option shows its figure for the other fields as they stand', () => {
    const { options } = settle({ product: 'cargo-delay', ...year, inputs: { transport: 'rail', cover: 'wreck' } }).form;
    expect(options['inputs.cargo']).toMatchObject({ fragile: { figure: '0.35' }, food: { unavailable: true } });
    expect(options['inputs.protection'].escort.unavailable).toBe(true);
    expect(options['inputs.storage'].yes.figure).toBe('0.2');
  });

  test('a peril’s rate follows its own object’s kind', () => {
    const { options } = settle(example('property')).form;
    expect(options['inputs.objects.1.perils'].fire.figure).toBe('0.15');
    expect(options['inputs.objects.3.perils']).toMatchObject({
      fire: { figure: '0.2' },
      'land-pollution': { unavailable: true },
    });
    expect(options['inputs.commission']['25'].figure).toBe('0.53');
  });
});

describe('a target premium', () => {
  // 200,000 at a coefficient of 1.
  const interruption = {
    product: 'business-interruption',
    ...year,
    inputs: { sumInsured: 50e6, risks: ['fixed-costs', 'lost-profit'], riskDegree: 'average' },
  };
  const solve = (request, path, target) => solveTarget(tariffOf(request), request, path, Exact.of(target), {});

  test('is met by the shortest value that gives it', () => {
    const { reachable, nearest } = solve(interruption, 'inputs.riskCoefficient', '150000');
    expect([reachable, nearest.value, nearest.premium]).toEqual([true, '0.75', '150000.00']);
  });

  test('takes as many decimals as it needs', () => {
    // Seven give 123,456.74 or 123,456.76. The first with eight gives 123,456.746.
    expect(solve(interruption, 'inputs.riskCoefficient', '123456.75').nearest).toMatchObject({
      value: '0.61728373',
      premium: '123456.75',
    });
  });

  test('out of reach gives the lowest and highest premiums', () => {
    expect(solve(interruption, 'inputs.riskCoefficient', '5000')).toMatchObject({
      reachable: false,
      nearest: { value: '0.1' },
      lowest: { value: '0.1', premium: '20000.00' },
      highest: { value: '9.94', premium: '1988000.00' },
    });
  });

  test('stays within the tariff’s other rules', () => {
    const inputs = { sumInsured: 10e6, risks: ['bodily-injury'], coefficients: { activity: 4 } };
    const { highest } = solve(
      { product: 'product-liability', ...year, inputs },
      'inputs.coefficients.territory',
      '9000000',
    );
    expect(highest).toMatchObject({ value: '2.5', premium: '390000.00' });
  });

  test('can be met by an item of a list', () => {
    const inputs = { sumInsured: 100e6, risks: ['victims'], extraCoefficients: [{ name: 'Паводок' }] };
    expect(
      solve({ product: 'hazardous-facility', ...year, inputs }, 'inputs.extraCoefficients.1.value', '1000000').nearest
        .value,
    ).toBe('1.25');
  });

  test('has no answer while something else refuses the quote', () => {
    expect(solve({ ...interruption, end: '' }, 'inputs.riskCoefficient', '1')).toBeUndefined();
  });
});
