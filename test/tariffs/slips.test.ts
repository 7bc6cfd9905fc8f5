import { describe, expect, test } from 'vitest';
import { checkTariff } from '../../main/tariffs/check/check-tariff.ts';
import { priceForm } from '../../main/workstation/rating/price-form.ts';
import { openEdition } from '../../main/workstation/tariffs/browse.ts';
import { candidateOf } from '../../main/workstation/tariffs/candidate.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { failure, office, UNDERWRITER, verifyAt } from '../signing/sheets.ts';
import { testSigner } from '../support/keys.ts';
import {
  bundledSource,
  changed,
  EXHIBITION,
  exhibitionRequest,
  findingsIn,
  installUnchecked,
  sampleSource,
  textAt,
  withActivities,
} from '../support/tariffs.ts';
import { trySlips } from './slips/trials.ts';

const RATE = 'rate: baseRate * term * guard * organiserFactor';
const MOTOR = sampleSource('motor');
const IN_FORMAT_2 = changed(EXHIBITION, { 'format: 1': 'format: 2' });

const organiser = (formula: string) => ({ 'formula: organiser\n': `formula: "${formula}"\n` });
const cases = (...conditions: string[]) => ({
  'formula: lengths(days)': `cases: [${conditions.map((when) => `{ when: "${when}", formula: lengths(days) }, `).join('')}{ formula: '3' }]`,
});
const parameter = (id: string, unit: string, value: string) => ({
  'parameters:\n': `parameters:\n  ${id}: { label: { ru: Скидка, en: Discount }, source: { ru: п. 6, en: clause 6 }, unit: ${unit}, value: ${value} }\n`,
});

/** The examples would catch many of these by chance, and would fail on a sound change too. */
const besideExamples = (source: string) => findingsIn(source).filter(({ code }) => code !== 'example-fails');

function expectFound(source: string, severity: string, code: string, at: string) {
  const found = findingsIn(source).find((finding) => finding.code === code);
  expect(found).toMatchObject({ severity, text: { ru: expect.stringMatching(/[а-я]/) } });
  expect(found.text.en).not.toMatch(/undefined|NaN/);
  expect(textAt(source, found).slice(0, at.length)).toBe(at);
}

describe.each([
  [1, EXHIBITION],
  [2, IN_FORMAT_2],
])('in format %i', (_, sound) => {
  test.each([
    ['decimal-comma', organiser('max(organiser, 0,9)'), '0,9)'],
    ['decimal-comma', organiser('organiser * 0,9'), '0,9'],
    ['decimal-comma', organiser('min(organiser, 1,500.25)'), '1,500.25'],
    ['decimal-comma', { '[0.20, 0.35]': '[0,35]' }, '0,35]'],
    ['decimal-comma', { '[0.20, 0.35]': '\n        [\n          0,35, # в павильоне\n        ]' }, '0,35'],
    ['missing-comma', organiser('sum(organiser 2)'), '2)'],
    ['missing-comma', organiser('min(organiser 1 000)'), '1 000'],
    ['unknown-currency', organiser("currency == 'RUR' ? organiser : 1"), 'RUR'],
    ['unknown-currency', organiser("'usd' != currency ? organiser : 1"), 'usd'],
    ['cut-text', { 'en: Works of art are left': 'en: Hall #2 is left' }, 'Hall #2'],
    ['division-by-zero', { ...parameter('share', 'number', '0.0'), ...organiser('organiser / share') }, '0.0 }'],
    ['division-by-zero', organiser('organiser / 0'), '"organiser /'],
  ])('%s is an error: %j', (code, changes, at) => expectFound(changed(sound, changes), 'error', code, at));

  test.each([
    ['left-out', { ' * guard *': ' *' }, 'guard:'],
    ['used-twice', { [RATE]: `${RATE} * term` }, 'baseRate *'],
    ['used-twice', { [RATE]: `${RATE} * organiser` }, 'baseRate *'],
    ['option-without-row', { "      art: [0.60, '-'] # not insured outdoors\n": '' }, 'rows:'],
    ['far-from-neighbours', { "'(7, 30]': 1.5": "'(7, 30]': 15" }, '15'],
    ['far-from-neighbours', { "'[1, 7]': 1.0": "'[1, 7]': 10" }, '10'],
    ['far-from-neighbours', { '[0.60,': '[6.0,' }, '6.0'],
    ['implausible-figure', { '0.35]': '-0.35]' }, '-0.35'],
    ['implausible-figure', { '0.35]': '0]' }, '0]'],
    ['implausible-figure', { '0.35]': '600]' }, '600'],
    ['implausible-figure', { 'value: 0.9': 'value: 90' }, '90'],
    ['division-by-zero', organiser('1 / (organiser - 1)'), '"1 /'],
    ['division-by-zero', organiser('organiser / wholeMonths'), '"organiser /'],
    ['similar-ids', { '  guard:\n': '  Term:\n', '* guard *': '* Term *' }, 'Term:'],
    ['repeated-label', { 'en: Outdoors': 'en: hall' }, 'hall }'],
    ['unused-table', { 'lengths(days)': '1.5' }, 'lengths:'],
    ['unused-parameter', { 'formula: guardFactor': 'formula: 0.9' }, 'guardFactor:'],
    ['never-reached', cases('days <= 30', 'days <= 7'), '"days <= 7"'],
    ['never-reached', cases("venue == 'hall'", "venue == 'outdoors'"), "'3'"],
    ['never-reached', { "when: exhibits == 'art' && !guarded": 'when: organiser > 2' }, 'organiser > 2'],
    ['never-reached', organiser('max(organiser, 0, 9)'), '"max('],
    ['percent-as-fraction', { ...parameter('off', 'percent', '5'), ...organiser('organiser * (1 - off)') }, '"organ'],
    ['percent-as-fraction', { [RATE]: `${RATE} / 100` }, 'baseRate *'],
    ['no-example', { 'rated, premium: 32400.00': 'rated' }, 'examples:'],
  ])('%s is a warning: %j', (code, changes, at) => expectFound(changed(sound, changes), 'warning', code, at));

  test.each([
    organiser('max(organiser,0.9)'),
    organiser('max(0.9,organiser) * min(1.5,organiser / organiser)'),
    organiser("currency == 'USD' ? organiser : 1"),
    organiser('wholeMonths > 0 ? organiser / wholeMonths : organiser'),
    organiser('organiser / max(wholeMonths, 1)'),
    cases('days <= 7', 'days <= 30'),
    { '[0.20, 0.35]': '[0.20,0.35] # было [0,35]' },
    { "'[1, 7]'": "'[1,7]'", "'[0.8, 1.5]'": "'[1,2]'" },
    { 'en: Works of art are left with no night guard.': "en: 'Hall #2 has no guard.' # a comment" },
    { ...parameter('off', 'percent', '0'), ...organiser('organiser * (1 - off / 100)') },
    { ...parameter('up', 'percent', '150'), ...organiser('organiser * (100 + up) / 100') },
  ])('nothing is found in %j', (changes) => expect(besideExamples(changed(sound, changes))).toEqual([]));
});

describe('in what format 2 adds', () => {
  test.each([
    ['option-without-row', { 'swift: small, bison: large': 'swift: small' }, 'rows:'],
    ['option-without-row', { 'small: 0.4, large: 1.1': 'small: 0.4' }, 'rows:'],
    ['left-out', { ' * driverFactor': '' }, 'driverFactor:'],
    ['used-twice', { 'kind: fee\n    formula: policyFee': 'kind: factor\n    formula: driverFactor' }, 'driverFactor'],
    [
      'not-money',
      { 'kind: fee\n    formula: policyFee': 'kind: discount\n    formula: anyDriver / 100' },
      'anyDriver /',
    ],
    ['far-from-neighbours', { "[3, 10]': 4.0": "[3, 10]': 40" }, '40'],
    ['division-by-zero', { 'formula: policyFee': 'formula: policyFee / count(drivers)' }, 'policyFee /'],
  ])('%s is a warning: %j', (code, changes, at) => expectFound(changed(MOTOR, changes), 'warning', code, at));

  test('a threshold in money needs the tariff’s currency', () => {
    const source = changed(IN_FORMAT_2, organiser('sumInsured > 1000000 ? organiser : 1'));
    expect(checkTariff(source).errors).toMatchObject([{ code: 'missing-key', path: ['currency'] }]);
  });

  test('one row missing from 10,000 is found', () => {
    expect(findingsIn(changed(withActivities(10_000), { "      '150.50': C\n": '' }))).toMatchObject([
      { code: 'option-without-row', text: { en: expect.stringContaining('150.50') } },
    ]);
  });
});

test('an edition installed with a decimal comma prices and verifies as it did, is flagged, and is not installed anew', async () => {
  const source = changed(EXHIBITION, organiser('max(organiser, 0,9)'));
  const pc = await office(testSigner(UNDERWRITER));
  await installUnchecked(source, pc.tariffs);
  const request = exhibitionRequest({ guarded: true, organiser: '1.2' });
  // 10 000 000 × 0.20% × 1.5 × 0.9 × 9
  expect(priceForm(request, 'en', pc).result).toMatchObject({
    status: 'rated',
    premium: '243000.00',
    notices: [{ code: 'tariff-misread', severity: 'info' }],
  });
  const { sheet } = await issueQuote({ request, lang: 'ru' }, pc);
  expect(await verifyAt(pc, sheet)).toMatchObject({ passed: true });
  expect(openEdition({ source }, 'en', pc).errors.map(({ code }) => code)).toContain('decimal-comma');
  expect(() => candidateOf({ source }, 'file')).toThrow(failure('tariff-invalid'));
});

test('conditions too many to go through are given up on, and the check says so', () => {
  const either = (at: number) => `(${[2, 3, 4, 5, 6].map((by) => `days * ${by} > months + ${at}`).join(' || ')})`;
  const when = Array.from({ length: 12 }, (_, at) => either(at)).join(' && ');
  const source = changed(EXHIBITION, { ...cases(...Array(100).fill(when)), ' * guard *': ' *' });
  expect(besideExamples(source).map(({ code }) => code)).toEqual(['too-intricate', 'left-out']);
});

test('a slip of each kind can be made in a filed tariff, and leaves it readable', () => {
  const trials = trySlips(bundledSource('property'), 1, 1);
  expect(trials.length).toBeGreaterThan(20);
  expect(trials.filter(({ codes }) => codes.includes('yaml-syntax') || codes.includes('unknown-name'))).toEqual([]);
});
