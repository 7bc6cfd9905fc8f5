import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { instalments, showPayment, splitPremium } from '../../shared/rating/instalments.ts';
import { price } from '../support/pricing.ts';
import { HALF_YEAR } from '../support/requests.ts';

// The expected figures were computed in exact fractions, apart from the engine.
const cases = readFileSync(join(import.meta.dirname, 'contracts', 'contract-life.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line, index) => ({ name: `line ${index + 1}`, ...JSON.parse(line) }));

test.each(cases)('$name has its premium and its schedule', ({ request, premium, schedule }) => {
  expect(price(request)).toMatchObject({ premium, schedule });
});

const paid = (payment: unknown, changes = {}) => price({ ...HALF_YEAR, ...changes, payment });
const errorsOf = ({ notices }) =>
  notices.filter(({ severity }) => severity === 'error').map(({ code, path }) => `${code} ${path}`);

test('the first part takes the remainder, in any minor unit', () => {
  expect(splitPremium('100.00', 3)).toEqual(['33.34', '33.33', '33.33']);
  expect(splitPremium('100', 3)).toEqual(['34', '33', '33']);
  expect(splitPremium('100.000', 7)).toEqual(['14.290', ...Array(6).fill('14.285')]);
  expect(splitPremium('999999999999999.99', 2)).toEqual(['500000000000000.00', '499999999999999.99']);
});

test('the parts always add up, and only the first is larger', () => {
  const kopecks = (amount: string) => BigInt(amount.replace('.', ''));
  const property = fc.property(fc.bigInt(0n, 10n ** 19n), fc.integer({ min: 1, max: 60 }), (total, count) => {
    const premium = `${total / 100n}.${String(total % 100n).padStart(2, '0')}`;
    const part = total / BigInt(count);
    expect(splitPremium(premium, count).map(kopecks)).toEqual([
      part + (total % BigInt(count)),
      ...Array(count - 1).fill(part),
    ]);
  });
  fc.assert(property, { seed: 13 });
});

test('monthly from 31 January gives 1 March, then 31 March', () => {
  const schedule = instalments('3.00', '2027-01-31', 3, 1);
  expect(schedule.map(({ due }) => due)).toEqual(['2027-01-31', '2027-03-01', '2027-03-31']);
  expect(showPayment(schedule, 'ru').replace(/\s/g, ' ')).toBe('3 платежа, ежемесячно');
});

test('a request with no payment, or an empty one, has no schedule', () => {
  for (const payment of [undefined, null, '', {}, { count: '', everyMonths: ' ' }]) {
    expect(paid(payment).premium).toBe('168000.00');
    expect(paid(payment)).not.toHaveProperty('schedule');
  }
});

test('one payment needs no interval, and numbers may be typed', () => {
  for (const everyMonths of [undefined, 0, '0', 3])
    expect(paid({ count: 1, everyMonths }).schedule).toEqual([{ due: '2027-01-01', amount: '168000.00' }]);
  expect(paid({ count: ' 2 ', everyMonths: '3,0' }).schedule).toEqual([
    { due: '2027-01-01', amount: '84000.00' },
    { due: '2027-04-01', amount: '84000.00' },
  ]);
});

test('a part may be due on the last day of cover, and not after it', () => {
  expect(paid({ count: 2, everyMonths: 6 }, { end: '2027-07-01' }).schedule[1].due).toBe('2027-07-01');
  const late = paid({ count: 4, everyMonths: 3 });
  expect(errorsOf(late)).toEqual(['instalment-after-end payment.count']);
  expect(late.notices[0].message).toMatch(/^Number of instalments: .*1\sOct\w*\s2027.*at most 2\.$/);
});

test.each([
  [{ count: 2 }, 'required payment.everyMonths'],
  [{ everyMonths: 3 }, 'required payment.count'],
  [{ count: 0 }, 'out-of-range payment.count'],
  [{ count: 61, everyMonths: 1 }, 'out-of-range payment.count'],
  [{ count: '1,5', everyMonths: 1 }, 'out-of-range payment.count'],
  [{ count: 2, everyMonths: 13 }, 'out-of-range payment.everyMonths'],
  [{ count: 2, everyMonths: 0 }, 'out-of-range payment.everyMonths'],
  [{ count: 'два', everyMonths: 1 }, 'not-a-number payment.count'],
  [{ count: 1, every: 1 }, 'unknown-key payment.every'],
  [4, 'wrong-type payment'],
])('%j is refused: %s', (payment, error) => {
  expect(errorsOf(paid(payment))).toEqual([error]);
});

test('a part of 0 is refused', () => {
  // 10 × 0.4% × 0.7 × 1.2 is 0.03.
  const tiny = { inputs: { ...HALF_YEAR.inputs, sumInsured: '10' } };
  expect(paid({ count: 3, everyMonths: 1 }, tiny).schedule.map(({ amount }) => amount)).toEqual(Array(3).fill('0.01'));
  expect(errorsOf(paid({ count: 4, everyMonths: 1 }, tiny))).toEqual(['instalment-of-zero payment.count']);
});
