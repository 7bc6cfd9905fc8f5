import { Decimal } from 'decimal.js';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { derive, deriveRate } from '../../main/base-rates/derive.ts';
import { readAssumptions } from '../../main/base-rates/read-assumptions.ts';
import { readRisks } from '../../main/base-rates/read-risks.ts';
import { plotGross } from '../../shared/base-rates/gross-plot.ts';
import { GUARANTEES } from '../../shared/base-rates/methodology.ts';

const ALL_RISKS = { contracts: '50', probability: '0.00036', severity: '0.5', guarantee: '0.95', loading: '60' };

describe('the filed start-up delay tariff', () => {
  // n, q, Sb/S, γ, and then the base part, risk loading, net and gross rates as the document prints them.
  test.each([
    ['construction', '70', '0.000075', '0.2', '0.9986', '0.0015', '0.0745', '0.0760', '0.19'],
    ['all risks', '50', '0.00036', '0.5', '0.95', '0.018', '0.2648', '0.2828', '0.71'],
    ['partial loss', '50', '0.00028', '0.5', '0.95', '0.014', '0.2335', '0.2475', '0.62'],
    ['wreck', '50', '0.00008', '0.75', '0.95', '0.006', '0.1873', '0.1933', '0.48'],
    ['vessel damage', '50', '0.0004', '0.1', '0.95', '0.004', '0.0558', '0.0598', '0.15'],
    ['vehicle damage', '50', '0.0004', '0.07', '0.95', '0.0028', '0.0391', '0.0419', '0.10'],
    ['general average', '50', '0.0002', '0.07', '0.95', '0.0014', '0.0276', '0.0290', '0.073'],
  ])('the %s row follows to its printed digits', (_, contracts, probability, severity, guarantee, ...printed) => {
    const { base, riskLoading, net, gross } = deriveRate({
      contracts,
      probability,
      severity,
      guarantee,
      loading: '60',
    });
    const rounded = [base, riskLoading, net, gross].map((rate, place) =>
      new Decimal(rate).toFixed(printed[place]!.split('.')[1]!.length, Decimal.ROUND_HALF_UP),
    );
    expect(rounded).toEqual(printed);
  });
});

describe('a derived rate', () => {
  test('is given to thirty digits', () => {
    // From Python's decimal module at 60 digits.
    expect(deriveRate(ALL_RISKS).gross).toBe('0.706980539458676232164595486732');
  });

  test.each([
    ['0.84', '12'],
    ['0.9', '15.6'],
    ['0.95', '19.74'],
    ['0.98', '24'],
    ['0.9986', '36'],
  ])('takes its α from the table for γ = %s, and is exact where the root is', (guarantee, riskLoading) => {
    // √(0.8 / (4 × 0.2)) is 1, so the loading is 1.2 × 10 × α.
    const rate = deriveRate({ contracts: '4', probability: '0.2', severity: '0.5', guarantee, loading: '0' });
    expect(rate).toMatchObject({ base: '10', riskLoading, gross: rate.net });
  });

  test('falls as contracts grow, stays above its floor, and is plotted inside the box', async () => {
    const fraction = fc.integer({ min: 1, max: 999_999 }).map((part) => new Decimal(part).div(1e6).toFixed());
    const assumptions = fc.record({
      contracts: fc.integer({ min: 1, max: 1e9 }).map(String),
      probability: fraction,
      severity: fraction,
      guarantee: fc.constantFrom(...GUARANTEES.map(({ guarantee }) => guarantee)),
      loading: fc.integer({ min: 0, max: 99 }).map(String),
    });
    await fc.assert(
      fc.property(assumptions, (given) => {
        const derivation = derive(given);
        const rates = [...derivation.curve.map(({ gross }) => gross), derivation.floor];
        expect(rates.slice(1).every((rate, place) => new Decimal(rate).lt(rates[place]!))).toBe(true);
        const { points, planned, xTicks } = plotGross(derivation, 100, 50, 'en');
        expect([...points, planned].every(({ x, y }) => x >= 0 && x <= 100.001 && y >= 0 && y <= 50)).toBe(true);
        expect(xTicks.length).toBeGreaterThan(1);
      }),
      { seed: 1993, numRuns: 25 },
    );
  });

  test('comes with a caution where the loading looks like a fraction or the rate is over 100%', () => {
    expect(derive(ALL_RISKS).cautions).toEqual([]);
    expect(derive({ ...ALL_RISKS, loading: '0.6' }).cautions[0]?.en).toContain('If you meant 60%');
    expect(derive({ ...ALL_RISKS, probability: '0.9' }).cautions[0]?.en).toContain('over 100%');
  });
});

describe('assumptions', () => {
  test.each([
    { contracts: ' 50,0000 ', probability: '0,00036', severity: ',5', guarantee: '0,950', loading: '60 %' },
    { contracts: '50', probability: '3.6e-4', severity: '50%', guarantee: '95%', loading: '60.0' },
  ])('are read as people type them', (typed) => {
    expect(readAssumptions(typed)).toEqual({ assumptions: ALL_RISKS, problems: [] });
  });

  test.each([
    ['contracts', '0', 'a whole number from 1'],
    ['contracts', '12.5', 'a whole number from 1'],
    ['contracts', '1e400', 'a whole number from 1'],
    ['contracts', '1,500', 'could be 1500 or 1.5'],
    ['probability', '0', 'above 0 and under 1'],
    ['probability', '1', 'above 0 and under 1'],
    ['probability', '1e-30', 'at most 20 decimals'],
    ['severity', '50', 'at most 1'],
    ['severity', 'half', 'is not a number'],
    ['guarantee', '0.99', '0.84, 0.9, 0.95, 0.98, 0.9986'],
    ['loading', '100', 'under 100'],
    ['loading', '-1', 'from 0'],
  ])('with %s of %s are refused, saying what is allowed', (field, typed, allowed) => {
    const { assumptions, problems } = readAssumptions({ ...ALL_RISKS, [field]: typed });
    expect(assumptions).toBeUndefined();
    expect(problems).toMatchObject([{ field, empty: false, cause: { en: expect.stringContaining(allowed) } }]);
  });

  test('of several risks get every fault at once, each with its risk', () => {
    const risks = [ALL_RISKS, { ...ALL_RISKS, contracts: 0, loding: 5 }, null];
    expect(() => readRisks(risks)).toThrow(/^Risk 2\. .*“loding”.*\nRisk 2\. Planned number.*\nRisk 3\. An object/);
    expect(() => readRisks([])).toThrow('1 to 50');
  });
});
