import { expect, test } from 'vitest';
import { example, price } from '../support/pricing.ts';

const changed = (product, inputs, rest = {}) => {
  const request = example(product);
  return { ...request, ...rest, inputs: { ...request.inputs, ...inputs } };
};
const errors = (request, lang = 'en') =>
  Object.fromEntries(
    price(request, lang)
      .notices.filter(({ severity }) => severity === 'error')
      .map(({ path, message }) => [path, message]),
  );

test('a request gets all its causes at once, each at its field', () => {
  const request = changed(
    'cargo-delay',
    {
      sumInsured: '-1',
      transport: 'rail',
      cargo: 'food',
      landings: 2,
      excessDays: 2,
      indemnityMonths: 40,
      subjectiveCoeficient: 1,
    },
    { start: '2027-02-30', currency: 'РУБ', insured: { inn: '7701234561' } },
  );
  expect(Object.keys(errors(request)).sort()).toEqual([
    'currency',
    'inputs.cargo',
    'inputs.excessDays',
    'inputs.indemnityMonths',
    'inputs.landings',
    'inputs.subjectiveCoeficient',
    'inputs.sumInsured',
    'insured.inn',
    'start',
  ]);
});

test('a coefficient out of range is told its range and clause, in either language', () => {
  const request = changed('hazardous-facility', { coefficients: { location: '2,4' } });
  expect(errors(request)['inputs.coefficients.location']).toBe(
    'Location: 2.4 is outside the tariff’s range. Allowed: 0.8 to 2.0 (table 2).',
  );
  expect(errors(request, 'ru')['inputs.coefficients.location']).toBe(
    'Местоположение: значение 2,4 вне пределов тарифа. Допускается от 0,8 до 2,0 (табл. 2).',
  );
});

test.each([
  [
    'a misspelt key names the nearest known one',
    'product-liability',
    { coefficients: { teritory: 2 } },
    'inputs.coefficients.teritory',
    '“territory”',
  ],
  [
    'a coefficient one level too high is pointed to its group',
    'hazardous-facility',
    { accidentRate: 1.2 },
    'inputs.accidentRate',
    'coefficients.accidentRate',
  ],
  ['an unlisted commission names its neighbours', 'property', { commission: 42 }, 'inputs.commission', '40 and 45'],
  [
    'a choice listed twice is refused',
    'business-interruption',
    { risks: ['lost-rent', 'lost-rent'] },
    'inputs.risks',
    'twice',
  ],
  [
    'an empty list of required choices is refused',
    'business-interruption',
    { risks: [] },
    'inputs.risks',
    'at least one',
  ],
  ['a list is not a number', 'business-interruption', { sumInsured: [1] }, 'inputs.sumInsured', 'expected a number'],
  ['1e400 is too large', 'business-interruption', { sumInsured: '1e400' }, 'inputs.sumInsured', 'too large'],
  [
    'a kopeck above 10^15 is too large',
    'business-interruption',
    { sumInsured: '1000000000000000.01' },
    'inputs.sumInsured',
    'too large',
  ],
  [
    '1,500 roubles is ambiguous',
    'business-interruption',
    { sumInsured: '1,500' },
    'inputs.sumInsured',
    'could be 1500',
  ],
  [
    'half a month is not a whole number',
    'cargo-delay',
    { indemnityMonths: 1.5 },
    'inputs.indemnityMonths',
    'whole number',
  ],
  [
    'list items are counted from 1',
    'property',
    { objects: [{ kind: 'movable', perils: ['fire'] }] },
    'inputs.objects.1.sumInsured',
    'Object 1',
  ],
  [
    'an expense kind stands once',
    'property',
    {
      expenses: [
        { kind: 'keys', sumInsured: 1 },
        { kind: 'keys', sumInsured: 2 },
      ],
    },
    'inputs.expenses.2.kind',
    'already',
  ],
  ['1,001 objects are too many', 'property', { objects: Array(1001).fill({}) }, 'inputs.objects', '1,000'],
  [
    'a blank cell says what the table covers',
    'cargo-delay',
    { indemnityMonths: 1 },
    'inputs.indemnityMonths',
    '3 to 36',
  ],
  [
    'an impact factor of 0 is refused',
    'construction-delay',
    { eventExcessCredit: '-3.25' },
    'inputs.eventExcessCredit',
    'above −3.25',
  ],
  ['an open platform does not fly', 'cargo-delay', { transport: 'air' }, 'inputs.carriage', 'by rail or road'],
  [
    'an unknown checklist item is refused',
    'property',
    { factors: { gards: { effect: 'lowers' } } },
    'inputs.factors.gards',
    'nearest',
  ],
])('%s', (_, product, inputs, path, words) => {
  expect(errors(changed(product, inputs))[path]).toContain(words);
});

test.each([
  ['an unknown product names the nearest', { product: 'proprety' }, 'product', 'property'],
  ['an override needs a reason', { overrides: { term: { value: '0.5' } } }, 'overrides.term.reason', 'needed'],
  [
    'an override must be above 0',
    { overrides: { term: { value: 0, reason: 'Да' } } },
    'overrides.term.value',
    'above 0',
  ],
  [
    'only a step that the tariff opens can be overridden',
    { overrides: { risk: { value: 1, reason: 'Да' } } },
    'overrides.risk',
    'term',
  ],
  [
    'a reason for no input is refused',
    { reasons: { riskCoeficient: 'Да' } },
    'reasons.riskCoeficient',
    'riskCoefficient',
  ],
  ['roubles take no exchange rate', { exchange: { rate: 90, date: '2027-01-01' } }, 'exchange.rate', 'foreign'],
  ['gold is not a currency', { currency: 'XAU' }, 'currency', 'not a currency'],
])('%s', (_, rest, path, words) => {
  expect(errors(changed('business-interruption', {}, rest))[path]).toContain(words);
});

test('a field that is merely empty is marked as required, not as wrong', () => {
  const { notices } = price({ product: 'cargo-delay', inputs: {} });
  expect(new Set(notices.map(({ code }) => code))).toEqual(new Set(['required']));
  expect(notices.map(({ path }) => path)).not.toContain('inputs.distanceKm');
});

test('numbers and dates as people type them give the same result as clean ones', () => {
  const typed = changed(
    'business-interruption',
    { sumInsured: '50\u00a0000\u00a0000,00 руб.', pml: '30 млн', riskCoefficient: '1,2' },
    { start: '01.01.2027', end: ' 30.06.2027 г.', currency: 'rub' },
  );
  expect(price(typed)).toEqual(price(example('business-interruption')));
});

test('rows left blank in a list are passed over', () => {
  const request = example('property');
  const padded = changed('property', { expenses: [...request.inputs.expenses, { kind: '', sumInsured: null }] });
  expect(price(padded)).toEqual(price(request));
});
