import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Exact } from '../../main/rating/exact.ts';
import { calculate, fractionOf, kopecks, same } from './calculator.ts';

const decimal = fc
  .tuple(fc.oneof(fc.bigInt({ min: -20n, max: 20n }), fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n })), fc.nat(16))
  .map(([digits, places]) => {
    const padded = String(digits < 0n ? -digits : digits).padStart(places + 1, '0');
    return `${digits < 0n ? '-' : ''}${padded.slice(0, padded.length - places)}.${padded.slice(padded.length - places)}0`;
  });
const divisor = decimal.filter((plain) => /[1-9]/.test(plain));
const quotient = fc.oneof(
  decimal.map((plain) => ({ exact: Exact.of(plain), written: `(${plain})` })),
  fc.tuple(decimal, divisor).map(([top, bottom]) => ({
    exact: Exact.of(top).dividedBy(Exact.of(bottom)),
    written: `(${top} / ${bottom})`,
  })),
);

test('sums, differences, products and order agree with whole-number fractions', async () => {
  const property = fc.property(quotient, quotient, (a, b) => {
    const results = { '+': a.exact.plus(b.exact), '−': a.exact.minus(b.exact), '×': a.exact.times(b.exact) };
    for (const [sign, result] of Object.entries(results)) {
      const { value, fraction } = result.toFigure();
      expect(same(calculate(fraction ?? value), calculate(`${a.written} ${sign} ${b.written}`))).toBe(true);
    }
    const [gap] = calculate(`${a.written} − ${b.written}`);
    expect(a.exact.compare(b.exact)).toBe(gap === 0n ? 0 : gap > 0n ? 1 : -1);
  });
  await fc.assert(property, { seed: 3, numRuns: 2000 });
});

test('rounding to kopecks and upwards agrees with whole-number fractions', async () => {
  const property = fc.property(
    quotient.filter(({ exact }) => exact.sign >= 0),
    ({ exact, written }) => {
      expect(fractionOf(exact.toFixed(2))).toEqual([kopecks(calculate(written)), 100n]);
      expect(BigInt(exact.ceil().toFixed(0))).toBe(calculate(`round up${written}`)[0]);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 1000 });
});

test('an exact half reached through 13/12 rounds up', () => {
  expect(Exact.of(13).dividedBy(Exact.of(12)).times(Exact.of('0.06')).toFixed(2)).toBe('0.07');
});
