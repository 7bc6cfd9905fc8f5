import { describe, expect, test } from 'vitest';
import { compareOptions } from '../../main/workstation/issuing/compare-options.ts';
import { openServices } from '../../main/workstation/services.ts';
import { compareResults } from '../../shared/rating/comparison.ts';
import { temporaryFolder } from '../support/folders.ts';
import { hasPoppler, pagesOf } from '../support/poppler.ts';
import { example, price } from '../support/pricing.ts';

// 50,000,000 × 0.4% is 200,000 before the risk coefficient.
const option = (inputs: object) => ({
  product: 'business-interruption',
  insured: { name: 'ООО «Пример»' },
  start: '2027-01-01',
  end: '2027-12-31',
  inputs: { sumInsured: '50000000', risks: ['fixed-costs', 'lost-profit'], ...inputs },
});
const differing = (...requests: object[]) =>
  compareResults(
    requests.map((request) => price(request)),
    'en',
  ).filter(({ differs }) => differs);

describe('compared results', () => {
  test('that are equal differ nowhere', () => {
    expect(differing(example('cargo-delay'), example('cargo-delay'))).toEqual([]);
  });

  test('differ in what was changed and in what that did to the premium', () => {
    const rows = differing(option({ riskCoefficient: '1.2' }), option({ riskCoefficient: '1.5' }));
    expect(rows.map(({ cells }) => cells)).toEqual([
      ['240,000.00\u00a0RUB', '300,000.00\u00a0RUB'],
      ['0.48%', '0.6%'],
      ['1.2', '1.5'],
    ]);
  });

  test('differ even where their shortened figures are the same', () => {
    const rows = differing(option({ riskCoefficient: '1.20000000001' }), option({ riskCoefficient: '1.20000000002' }));
    expect(rows.map(({ key }) => key)).toContain('rate');
  });

  test('do not differ merely because one of them has no price', () => {
    const rows = differing(option({}), option({}), option({ pml: '-1' }));
    expect(rows.map(({ key }) => key)).toEqual(['premium', 'status']);
  });

  test('mark only the object that was removed, not those after it', () => {
    const whole = example('property');
    const less = { ...whole, inputs: { ...whole.inputs, objects: whole.inputs.objects.slice(1) } };
    const lines = differing(whole, less).filter(({ group }) => group === 'lines');
    expect(lines.map(({ label, cells }) => [label, cells[1]])).toEqual([
      ['Жилой дом (Immovable)', null],
      ['Жилой дом (Immovable): risks', null],
    ]);
  });
});

test.skipIf(!hasPoppler)(
  'a comparison PDF sets four options side by side, with their differences and causes',
  async () => {
    const options = [
      { name: 'Base', request: option({}) },
      { name: 'Dearer', request: option({ riskCoefficient: '1.5' }) },
      { name: '', request: { ...option({}), overrides: { term: { value: '0.5', reason: 'Agreed' } } } },
      { name: 'Impossible', request: option({ riskCoefficient: '99' }) },
    ];
    const { bytes } = await compareOptions(options, 'en', openServices(temporaryFolder(), { threads: false }));
    const [page] = pagesOf(bytes);
    expect(page).toContain('Base Dearer Option 3 Impossible ≠ Premium 200,000.00 RUB 300,000.00 RUB +100,000.00 RUB');
    expect(page).toContain('100,000.00 RUB −100,000.00 RUB against the first option —');
    expect(page).toContain('Within the tariff Within the tariff Needs approval Not priced');
    expect(page).toMatch(/[^≠] Term 1 Jan 2027/);
    expect(page).toMatch(/Impossible\. .*99/);
    expect(page).toContain('not signed');
  },
);

test.skipIf(!hasPoppler)(
  'a comparison PDF gives the broker, the subject and each option’s conditions, whole',
  async () => {
    const shared = { broker: 'Sample Brokers', subject: 'The works at 1 Sample Street' };
    const clauses = Array.from({ length: 120 }, (_, at) => `c${at}.`);
    const options = [
      { name: 'Base', request: { ...option({}), ...shared, conditions: 'No excess 漢' } },
      { name: 'Plain', request: { ...option({}), ...shared } },
      { name: 'Strict', request: { ...option({}), ...shared, conditions: clauses.join('\n') } },
    ];
    const { bytes } = await compareOptions(options, 'en', openServices(temporaryFolder(), { threads: false }));
    const text = pagesOf(bytes).join(' ');
    expect(text).toContain('Broker Sample Brokers Sample Brokers Sample Brokers');
    expect(text.split('Subject of insurance The works at 1 Sample Street')).toHaveLength(2);
    expect(text).toContain('≠ Special conditions Base No excess [U+6F22] Plain — Strict');
    expect(text.match(/\bc\d+\./g)).toEqual(clauses);
  },
);
