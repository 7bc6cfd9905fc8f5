import { expect, test } from 'vitest';
import { datesOf } from '../../renderer/parts/archive/periods.ts';
import { showPremiumChange } from '../../renderer/parts/rating/premium-change.ts';
import { barsOf, showRoughly } from '../../renderer/screens/overview/chart-bars.ts';

test.each([
  ['thisMonth', '2028-02-10', '2028-02-01', '2028-02-29'],
  ['lastMonth', '2027-01-31', '2026-12-01', '2026-12-31'],
  ['lastMonth', '2027-03-31', '2027-02-01', '2027-02-28'],
  ['twelveMonths', '2027-03-15', '2026-04-01', '2027-03-31'],
  ['twelveMonths', '2027-12-01', '2027-01-01', '2027-12-31'],
  ['thisYear', '2027-06-01', '2027-01-01', '2027-12-31'],
  ['lastYear', '2027-01-01', '2026-01-01', '2026-12-31'],
] as const)('%s on %s runs from %s to %s', (period, today, from, to) => {
  expect(datesOf(period, today)).toEqual({ from, to });
});

test('the chart keeps a place for a month with no quotes, and shows one currency alone', () => {
  const roubles = { currency: 'RUB', quoted: '100.00', accepted: '40.00' };
  const yuan = { currency: 'CNY', quoted: '7.00', accepted: '7.00' };
  const months = [
    { month: '2026-12', premiums: [roubles, yuan] },
    { month: '2027-02', premiums: [yuan] },
  ];
  expect(barsOf(months, 'RUB')).toEqual([
    { month: '2026-12', quoted: '100.00', accepted: '40.00' },
    { month: '2027-01', quoted: '0', accepted: '0' },
    { month: '2027-02', quoted: '0', accepted: '0' },
  ]);
});

test.each([
  ['0.50', '0.5', '0,5'],
  ['168000.00', '168k', '168\u00a0тыс.'],
  ['999500.00', '1m', '1\u00a0млн'],
  ['1254000000.00', '1.25bn', '1,25\u00a0млрд'],
])('a bar of %s is labelled %s', (amount, en, ru) => {
  expect([showRoughly(amount, 'en'), showRoughly(amount, 'ru')]).toEqual([en, ru]);
});

test.each([
  ['0.01', 'The premium rose by 0.01\u00a0RUB'],
  ['-1500.00', 'The premium fell by 1,500.00\u00a0RUB'],
  ['0.00', 'The premium is unchanged'],
  [undefined, 'The premium is in another currency'],
])('a change of %s reads “%s”', (premiumChange, words) => {
  expect(showPremiumChange({ premiumChange, earlier: { currency: 'RUB' }, rows: [] }, 'en')).toBe(words);
});
