import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Exact } from '../../main/rating/exact.ts';
import { settleForm } from '../../main/rating/form-state.ts';
import { rate } from '../../main/rating/rate.ts';
import { solveTarget } from '../../main/rating/target-premium.ts';
import { isDiscretionary } from '../../renderer/screens/rating/fields/input-kinds.ts';
import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { withValue } from '../../shared/rating/request-paths.ts';
import { requestsFor } from '../support/arbitrary-requests.ts';
import { example, PRODUCTS, shelf } from '../support/pricing.ts';

const tariffOf = (product: string) => shelf.inForce(product, '2027-01-01');
const solve = (request, path: string, target: string, others?: string[]) =>
  solveTarget(tariffOf(request.product), request, path, Exact.of(target), {}, others);

const coefficientsOf = (product: string): string[] =>
  Object.entries(tariffOf(product).definition.inputs).flatMap(([id, input]) => {
    if (!('fields' in input)) return isDiscretionary(input) ? `inputs.${id}` : [];
    const holder = input.type === 'list' ? `inputs.${id}.1` : `inputs.${id}`;
    return Object.entries(input.fields).flatMap(([name, field]) => (isDiscretionary(field) ? `${holder}.${name}` : []));
  });

describe.each(PRODUCTS.filter((product) => coefficientsOf(product).length > 0))('%s', (product) => {
  test('a premium that some value gives is met exactly, and by no value with fewer decimals', async () => {
    const [tariff, paths] = [tariffOf(product), coefficientsOf(product)];
    const drawn = fc.tuple(
      requestsFor(product),
      fc.constantFrom(...paths),
      fc.integer({ min: 5e8, max: 2e9 }),
      fc.nat(9),
    );
    let solved = 0;
    for (const [typed, path, billionths, decimals] of await fc.sample(drawn, { seed: 20270101, numRuns: 150 })) {
      const { request } = settleForm(tariff, typed);
      const premiumAt = (value: string) => rate(tariff, withValue(request, path, value)).premium;
      const known = new ExactDecimal(`${billionths}e-9`).toDecimalPlaces(decimals);
      const target = premiumAt(known.toFixed());
      if (!target) continue;
      solved++;

      const { miss, nearest, lowest, highest } = solve(request, path, target)!;
      expect([miss, nearest.premium, premiumAt(nearest.value)]).toEqual([undefined, target, target]);
      const found = new ExactDecimal(nearest.value);
      if (lowest.premium !== highest.premium) expect(found.dp()).toBeLessThanOrEqual(known.dp());
      // Values with one premium lie together, so a shorter one would be next to this.
      for (const way of found.dp() > 0 ? [ExactDecimal.ROUND_DOWN, ExactDecimal.ROUND_UP] : []) {
        expect(premiumAt(found.toDecimalPlaces(found.dp() - 1, way).toFixed())).not.toBe(target);
      }
    }
    expect(solved).toBeGreaterThan(15);
  });
});

test('a round target is met to the kopeck', () => {
  // 168,000 at a coefficient of 1. With six decimals, 1.785714 gives 299,999.95 and 1.785715 gives 300,000.12.
  expect(solve(example('business-interruption'), 'inputs.riskCoefficient', '300000')?.nearest).toMatchObject({
    value: '1.7857143',
    premium: '300000.00',
  });
});

test('where the first coefficient cannot get there, another that can is taken', () => {
  const [request, first] = [example('hazardous-facility'), 'inputs.coefficients.deductible'];
  expect(solve(request, first, '7000000')).toMatchObject({ path: first, miss: 'too-high', reachable: false });
  const answer = solve(request, first, '7000000', coefficientsOf('hazardous-facility'))!;
  expect(answer.path).not.toBe(first);
  const priced = rate(tariffOf(request.product), withValue(request, answer.path, answer.nearest.value));
  expect([answer.miss, priced.premium]).toEqual([undefined, '7000000.00']);
});

test('where the tariff caps the premium, the value offered is the shortest that reaches the cap', () => {
  // The other coefficients make 1.0296, and the whole product is held at 10, so 9.71… is enough.
  const request = example('hazardous-facility');
  const path = coefficientsOf(request.product).find((each) => each.includes('.1.'))!;
  expect(solve(request, path, '90000000')).toMatchObject({ miss: 'too-high', nearest: { value: '10' } });
});

test('two equal lines move by two kopecks at a time, and the answer says so', () => {
  // Fire on immovable property is 0.15%: 1,500 a line.
  const object = { kind: 'immovable', sumInsured: '1000000', perils: ['fire'] };
  const request = {
    product: 'property',
    start: '2027-01-01',
    end: '2027-12-31',
    inputs: { objects: [object, object] },
  };
  expect(solve(request, 'inputs.riskCoefficient', '3000.01')).toMatchObject({
    miss: 'between-steps',
    nearest: { value: '1', premium: '3000.00' },
  });
});
