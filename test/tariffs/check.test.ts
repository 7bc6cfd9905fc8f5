import { describe, expect, test } from 'vitest';
import { checkTariff } from '../../main/tariffs/check/check-tariff.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { PRODUCTS } from '../support/pricing.ts';
import { bundledSource, changed, EXHIBITION, findingsIn, textAt } from '../support/tariffs.ts';

describe('a fault is found at its line and column', () => {
  test.each([
    ['unknown-name', { 'lengths(days)': 'lengths(dais)' }, 'dais)'],
    ['unknown-name', { 'rate: baseRate * term * guard': 'rate: >-\n      baseRate * term\n      * gard' }, 'gard'],
    ['unknown-name', { 'formula: guardFactor': "formula: '2 * gardFactor'" }, 'gardFactor'],
    ['type-error', { 'formula: organiser\n': 'formula: organiser * guarded\n' }, '* guarded'],
    ['cycle', { 'formula: guardFactor': 'formula: guardFactor * guard' }, 'guard'],
    ['unused-input', { 'formula: organiser\n': 'formula: 1\n' }, 'organiser:'],
    ['interval-gap', { "'(7, 30]'": "'(7.5, 30]'" }, "'(7.5, 30]'"],
    ['interval-gap', { "'[1, 7]'": "'[1, 7)'" }, "'(7, 30]'"],
    ['interval-overlap', { "'(30, 90]'": "'[30, 90]'" }, "'[30, 90]'"],
    ['interval-overlap', { "'[1, 7]'": "'[1, )'" }, "'(7, 30]'"],
    ['ragged-table', { '[0.20, 0.35]': '[0.20]' }, 'machinery:'],
    ['missing-translation', { '{ ru: Техника, en: Machinery }': '{ ru: Техника }' }, 'label:'],
    ['missing-translation', { '{ ru: Техника, en: Machinery }': 'Техника' }, 'Техника'],
    ['missing-translation', { 'en: Machinery': 'en: Техника' }, 'Техника }'],
    ['example-fails', { 'premium: 32400.00': 'premium: 32400.01' }, '32400.01'],
    ['example-fails', { 'status: refused': 'status: rated' }, 'rated'],
    ['bad-value', { 'value: 0.9': 'value: 0,9' }, '0,9'],
    ['bad-value', { 'From: 2027-01-01': 'From: 2027-02-30' }, '2027-02-30'],
    ['bad-value', { 'product: exhibition': 'product: ../exhibition' }, '../exhibition'],
    ['bad-value', { 'override: true': 'override: yes' }, 'yes'],
    ['unknown-key', { 'default: 1': 'defualt: 1' }, 'defualt'],
    ['missing-key', { '    unit: coefficient\n    value': '    value' }, 'guardFactor:'],
    ['repeated-key', { '      art: [': '      machinery: [' }, 'machinery: [0.60'],
    ['yaml-syntax', { '    value: 0.9': '\tvalue: 0.9' }, '\tvalue'],
    ['newer-format', { 'format: 1': 'format: 3\nnovelty: yes' }, '3'],
  ])('%s: %j', (code, changes, at) => {
    const source = changed(EXHIBITION, changes);
    const [first] = findingsIn(source);
    expect(first.code).toBe(code);
    expect(textAt(source, first).slice(0, at.length)).toBe(at);
  });
});

test('faults of several kinds are found in one run', () => {
  const source = changed(EXHIBITION, {
    'lengths(days)': 'lengths(dais)',
    "'(7, 30]'": "'(8, 30]'",
    '[0.20, 0.35]': '[0.20]',
  });
  expect(findingsIn(source).map(({ code }) => code)).toEqual(['ragged-table', 'interval-gap', 'unknown-name']);
});

test('a gap that holds no whole number is only a warning, and an axis that takes the next range may have gaps', () => {
  expect(findingsIn(changed(EXHIBITION, { "'(7, 30]'": "'[8, 30]'" }))).toMatchObject([
    { code: 'interval-gap', severity: 'warning' },
  ]);
  expect(
    findingsIn(changed(EXHIBITION, { "'(7, 30]'": "'(9, 30]'", 'match: interval': 'match: interval-or-next' })),
  ).toEqual([]);
});

test('a gap between risk degrees is an error', () => {
  const source = changed(bundledSource('property'), { '(0.95, 1.06]': '(0.96, 1.06]' });
  expect(checkTariff(source).errors[0]).toMatchObject({
    code: 'interval-gap',
    path: ['inputs', 'riskDegree', 'options', 'average', 'range'],
  });
});

describe('trends', () => {
  const suspects = (source) =>
    checkTariff(source).warnings.map(({ code, path: [, table, , row, index] }) => {
      const column = readTariff(source).definition.tables[table].column?.keys[index];
      return `${code} ${row}${column ? `/${column}` : ''}`;
    });

  test('the four suspect cells of the cargo period table are found from its figures alone', () => {
    const withoutNotes = bundledSource('cargo-delay').replace(/^ {4}notes:\n( {6}.*\n)+/gm, '');
    expect(withoutNotes).not.toContain('code: suspect-cell');
    expect(suspects(withoutNotes)).toEqual(['4/10', '9/20', '10/20', '11/25'].map((cell) => `trend-break ${cell}`));
  });

  test.each(PRODUCTS.filter((product) => product !== 'cargo-delay'))('%s has no finding at all', (product) => {
    expect(findingsIn(bundledSource(product))).toEqual([]);
  });

  test.each([
    ['property', '25: 0.53', '25: 0.35', '25'],
    ['property', '80: 2.05', '80: 0.205', '80'],
    ['property', '0: 0.39', '0: 3.9', '0'],
    ['construction-delay', '0.91, 0.94, 0.97', '0.91, 0.49, 0.97', '9/18'],
    ['construction-delay', '[0.66, 0.75, 0.81', '[0.66, 0.79, 0.81', '8/3'],
  ])('in %s, a slip from %s to %s is blamed on that cell alone', (product, from, to, cell) => {
    expect(suspects(changed(bundledSource(product), { [from]: to }))).toEqual([`trend-break ${cell}`]);
  });
});

test('a base rate that no longer follows from its derivation is pointed out', () => {
  const source = changed(bundledSource('construction-delay'), { 'value: 0.19': 'value: 0.21' });
  expect(checkTariff(source).warnings.map(({ code }) => code)).toEqual(['derivation-unmatched']);
});
