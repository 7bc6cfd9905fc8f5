import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { PACKAGE_ROOT, resourcePath } from '../../main/storage/places.ts';
import { checkTariff } from '../../main/tariffs/check/check-tariff.ts';
import { readTariff, readTariffFile } from '../../main/tariffs/read-tariff.ts';
import { tariffJsonSchema } from '../../main/tariffs/read/json-schema.ts';
import { temporaryFolder } from '../support/folders.ts';
import { windows1251 } from '../support/portfolios.ts';
import { PRODUCTS } from '../support/pricing.ts';
import { bundledSource, changed, EXHIBITION } from '../support/tariffs.ts';

test('a number keeps every digit that the file gives it', () => {
  const { definition } = readTariff(changed(EXHIBITION, { 'value: 0.9': 'value: 0.90000000000000000010' }));
  expect(definition.parameters.guardFactor.value).toBe('0.90000000000000000010');
  expect(definition.tables.baseRates.rows.machinery).toEqual(['0.20', '0.35']);
});

test('true is a boolean only where the format has one', () => {
  const { definition } = readTariff(changed(EXHIBITION, { 'en: Machinery': 'en: true' }));
  expect([definition.steps.term.override, definition.inputs.exhibits.options.machinery.label.en]).toEqual([
    true,
    'true',
  ]);
});

test.each(['True', 'TRUE'])('%s is true, as in YAML', (written) => {
  const { definition } = readTariff(changed(EXHIBITION, { 'override: true': `override: ${written}` }));
  expect(definition.steps.term.override).toBe(true);
});

test('anchors, merges and a range without quotes read as if written out', () => {
  const shortened = changed(EXHIBITION, {
    "range: '[0.8, 1.5]'": 'range: [0.8, 1.5]',
    '  guard:\n': '  guard: &factor\n',
    '    unit: coefficient\n    role: factor\n    formula: organiser':
      '    when: true\n    <<: *factor\n    formula: organiser',
  });
  const { inputs, steps } = readTariff(shortened).definition;
  expect(inputs.organiser.range).toBe('[0.8, 1.5]');
  expect(steps.organiserFactor).toMatchObject({
    label: { en: 'Organiser' },
    role: 'factor',
    when: 'true',
    formula: 'organiser',
  });
});

test('a file has one fingerprint, the SHA-256 of its UTF-8, however Windows saves it', () => {
  const windows = EXHIBITION.replaceAll('×', 'x').replaceAll('\n', '\r\n');
  const expected = createHash('sha256').update(windows.replaceAll('\r', '')).digest('hex');
  const path = join(temporaryFolder(), 'тариф.yaml');
  for (const bytes of [windows, `\ufeff${windows}`, Buffer.from(`\ufeff${windows}`, 'utf16le'), windows1251(windows)]) {
    writeFileSync(path, bytes);
    expect(readTariffFile(path).ref.fingerprint).toBe(expected);
  }
});

const bomb = [
  'a0: &a0 [x, x, x, x, x, x, x, x, x]',
  ...Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`),
];
const withFormula = (formula) => changed(EXHIBITION, { 'formula: guardFactor': `formula: ${formula}` });

test.each([
  ['an alias bomb', 'too-large', EXHIBITION + bomb.join('\n')],
  ['a bomb of long texts', 'too-large', `${EXHIBITION}a: &a ${'x'.repeat(4000)}\nb: [${'*a, '.repeat(900)}]`],
  ['an alias of itself', 'yaml-alias', `${EXHIBITION}a: &a [*a]`],
  ['deep brackets', 'too-deep', `a: ${'['.repeat(500_000)}`],
  ['deep lists', 'too-deep', `a:\n${'- '.repeat(200_000)}x`],
  ['a flood of keys', 'too-large', Array.from({ length: 40_000 }, (_, n) => `k${n}: 1`).join('\n')],
  ['a file of over a megabyte', 'too-large', `${EXHIBITION}#${'x'.repeat(1_100_000)}`],
  ['a deep formula', 'formula-too-large', withFormula(`${'1 + ('.repeat(300)}1${')'.repeat(300)}`)],
  ['a huge exponent in a formula', 'bad-number', withFormula('1e999999999')],
  ['a huge exponent in a cell', 'bad-value', changed(EXHIBITION, { '0.35': '1e999999999' })],
  [
    '__proto__ as a key',
    'reserved-name',
    changed(EXHIBITION, { 'parameters:': 'parameters:\n  __proto__: { polluted: 1 }' }),
  ],
  ['constructor as an id', 'bad-value', changed(EXHIBITION, { 'ruling: set-up-days': 'ruling: constructor' })],
  ['constructor in a formula', 'unknown-name', withFormula('constructor.constructor(1)')],
  ['a tag', 'yaml-tag', withFormula('!!js/function x')],
  ['a control character', 'bad-character', changed(EXHIBITION, { 'en: Machinery': 'en: "\\e[2J"' })],
  ['a second document', 'yaml-syntax', `${EXHIBITION}---\n${EXHIBITION}`],
  ['an empty file', 'not-a-tariff', ''],
  ['a request', 'not-a-tariff', '{ "product": "property", "inputs": {} }'],
])('%s is refused', (_, code, source) => {
  expect(checkTariff(source).errors[0].code).toBe(code);
  expect({}.polluted).toBeUndefined();
});

test('the published JSON Schema is the one that `tariff schema` prints', () => {
  expect(JSON.parse(readFileSync(resourcePath('tariff.schema.json'), 'utf8'))).toEqual(tariffJsonSchema());
});

test('the JSON Schema accepts every tariff as an editor reads it, and refuses slips', () => {
  const validate = new Ajv({ validateFormats: false, allowUnionTypes: true }).compile(tariffJsonSchema());
  const isValid = (source) => validate(parse(source, { merge: true }));
  for (const source of [
    EXHIBITION,
    ...PRODUCTS.flatMap((product) => [bundledSource(product), bundledSource(product, '2')]),
  ])
    expect(isValid(source) || validate.errors).toBe(true);
  for (const slip of [
    { 'default: 1': 'defualt: 1' },
    { 'value: 0.9': 'value: 0,9' },
    { ', en: Machinery': '' },
    { '[0.8, 1.5]': '0.8-1.5' },
  ]) {
    expect(isValid(changed(EXHIBITION, slip))).toBe(false);
  }
});

test('the guide’s blocks make up its example file', () => {
  const guide = readFileSync(join(PACKAGE_ROOT, 'docs', 'tariff-authoring.md'), 'utf8');
  expect([...guide.matchAll(/```yaml\n([^`]+)```/g)].map(([, block]) => block).join('\n')).toBe(EXHIBITION);
});
