import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { settleForm } from '../../main/rating/form-state.ts';
import { anyRequest, requestsFor } from '../support/arbitrary-requests.ts';
import { price, PRODUCTS, shelf } from '../support/pricing.ts';
import { calculate, fractionOf, kopecks, same, times } from './calculator.ts';

const SEED = 20270101;

describe.each(PRODUCTS)('%s', async (product) => {
  const tariff = shelf.inForce(product, '2027-01-01');
  const priced = (await fc.sample(requestsFor(product), { seed: SEED, numRuns: 250 }))
    .map((typed) => settleForm(tariff, typed).request)
    .map((request) => ({ request, result: price(request) }))
    .filter(({ result }) => result.status !== 'refused');

  test('enough of the drawn requests can be priced', () => {
    expect(priced.length).toBeGreaterThan(40);
  });

  test('the total is the sum of the lines, and the waterfall ends at it', () => {
    for (const { result } of priced) {
      const sumOf = (amounts) => amounts.reduce((sum, amount) => sum + fractionOf(amount)[0], 0n);
      expect(sumOf(result.lines.map(({ premium }) => premium))).toBe(fractionOf(result.premium)[0]);
      expect(sumOf(result.waterfall.map(({ change }) => change))).toBe(fractionOf(result.premium)[0]);
      expect(result.waterfall.at(-1).premium).toBe(result.premium);
    }
  });

  test('the recorded steps give the premium again', () => {
    for (const { result } of priced) {
      for (const step of [...result.steps, ...result.lines.flatMap(({ steps }) => steps)]) {
        expect(same(calculate(step.formula), calculate(step.fraction ?? step.value)), step.formula).toBe(true);
      }
      for (const line of result.lines) {
        const rate = calculate(line.formula);
        expect(same(rate, calculate(line.rateFraction ?? line.rate)), line.formula).toBe(true);
        expect(kopecks(times(times(fractionOf(line.sumInsured), rate), [1n, 100n]))).toBe(fractionOf(line.premium)[0]);

        const stepValues = [...result.steps, ...line.steps].map((step) => calculate(step.fraction ?? step.value));
        for (const figure of line.formula.match(/[\d,.]+(\/[\d,]+)?/g)) {
          expect(
            stepValues.some((value) => same(value, calculate(figure))),
            `${figure} in ${line.formula}`,
          ).toBe(true);
        }
      }
    }
  });

  test('the order of listed choices and of keys changes nothing', () => {
    const reversed = (value) => {
      if (Array.isArray(value)) return typeof value[0] === 'string' ? value.toReversed() : value.map(reversed);
      if (typeof value !== 'object' || value === null) return value;
      return Object.fromEntries(
        Object.entries(value)
          .reverse()
          .map(([key, inner]) => [key, reversed(inner)]),
      );
    };
    for (const { request, result } of priced) expect(price(reversed(request))).toEqual(result);
  });

  test('the figures are the same in Russian', () => {
    const figures = ({ premium, steps, notices }) => [
      premium,
      steps.map(({ value }) => value),
      notices.map(({ code }) => code),
    ];
    for (const { request, result } of priced) expect(figures(price(request, 'ru'))).toEqual(figures(result));
  });
});

describe('no request makes the engine throw', () => {
  const awkward = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(
      '1e400',
      '1e-400',
      '-0',
      '0',
      '-5',
      '9'.repeat(500),
      'NaN',
      Infinity,
      '__proto__',
      'constructor',
      [[]],
      [null],
      {},
    ),
    fc.constant(JSON.parse('{"__proto__": {"x": 1}, "toString": 1}')),
  );
  const holders = (value) =>
    typeof value === 'object' && value !== null ? [value, ...Object.values(value).flatMap(holders)] : [];

  function expectAnAnswer(request) {
    for (const lang of ['ru', 'en'] as const) {
      const { status, premium, notices } = price(request, lang);
      expect(premium === null).toBe(status === 'refused');
      expect(notices.some(({ severity }) => severity === 'error')).toBe(status === 'refused');
      for (const { message } of notices) expect(message).not.toMatch(/undefined|\[object/);
    }
  }

  test('any JSON value gets an answer', async () => {
    await fc.assert(fc.property(fc.jsonValue(), expectAnAnswer), { seed: SEED, numRuns: 300 });
  });

  test('a request with any of its values replaced gets an answer, on the form too', async () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(), awkward), { minLength: 1, maxLength: 3 });
    const property = fc.property(anyRequest, changes, (drawn, replacements) => {
      const extras = { insured: { name: 'А', inn: '' }, exchange: { rate: '', date: '' }, reasons: {}, validUntil: '' };
      const request = structuredClone({ ...drawn, ...extras, overrides: { term: { value: '', reason: '' } } });
      for (const [where, which, value] of replacements) {
        const holder = holders(request).at(where % holders(request).length);
        const keys = Object.keys(holder);
        const key = keys[which % keys.length] ?? (Array.isArray(holder) ? 0 : 'sumInsured');
        Object.defineProperty(holder, key, {
          value: structuredClone(value),
          enumerable: true,
          writable: true,
          configurable: true,
        });
      }
      expectAnAnswer(request);
      expectAnAnswer(settleForm(shelf.inForce(drawn.product, '2027-01-01'), request).request);
    });
    await fc.assert(property, { seed: SEED, numRuns: 2000 });
  });
});
