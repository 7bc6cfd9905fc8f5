import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { temporaryFolder } from '../support/folders.ts';
import { hasPdfsig, pdfsig } from '../support/keys.ts';
import { shelf } from '../support/pricing.ts';
import { button, expectPremium, expectText, field, fillIn, issuedNumber, unlock } from '../support/quote-screen.ts';
import { openWorkstation, UNDERWRITER, type Workstation } from '../support/workstation.ts';

const QUOTES: { product: string; inputs: QuoteRequest['inputs']; premium: string }[] = [
  {
    // 50,000,000 × (0.21 + 0.19)% × 1.2
    product: 'business-interruption',
    inputs: { sumInsured: '50 000 000', risks: ['fixed-costs', 'lost-profit'], riskCoefficient: '1,2' },
    premium: '240,000.00',
  },
  {
    // 10,000,000 × (0.12 + 0.39)% × 1.1 × 0.8, at the commission whose coefficient is 1
    product: 'product-liability',
    inputs: {
      sumInsured: '10 млн',
      risks: ['property-damage', 'bodily-injury'],
      coefficients: { courtCosts: '1.1', experience: '0.8' },
      commission: '45',
    },
    premium: '44,880.00',
  },
  {
    // 8,000,000 × (0.15 + 0.052)% + 1,000,000 × 0.20% + 500,000 × 0.05%
    product: 'property',
    inputs: {
      objects: [
        { name: 'Дом', kind: 'immovable', sumInsured: '8000000', perils: ['fire', 'water'] },
        { name: 'Мебель', kind: 'movable', sumInsured: '1000000', perils: ['fire'] },
      ],
      expenses: [{ kind: 'debris', sumInsured: '500000' }],
    },
    premium: '18,410.00',
  },
  {
    // 100,000,000 × 0.80% × 2 × 1.15
    product: 'hazardous-facility',
    inputs: {
      sumInsured: '100,000,000.00',
      risks: ['victims'],
      coefficients: { location: '2' },
      extraCoefficients: [{ name: 'Паводковая зона', value: '1,15' }],
    },
    premium: '1,840,000.00',
  },
  {
    // 900,000,000 × 0.19% × Fim of 3, with the standard excess and period
    product: 'construction-delay',
    inputs: {
      sumInsured: '900000000',
      riskType: 'medium',
      naturalPerilsShare: '12',
      technology: 'standard',
      complexity: 'independent-parts',
      schedule: 'normal',
      location: 'near',
      worksRate: '0.3',
      agreedExcessWeeks: '4',
      indemnityBasis: 'gross-profit',
      spareCapacity: 'none',
      peakMonths: '12',
      indemnityMonths: '12',
      maxDelayMonths: '12',
    },
    premium: '5,130,000.00',
  },
  {
    // 200,000,000 × (0.71 × 0.35 + 0.1)%
    product: 'cargo-delay',
    inputs: {
      sumInsured: '200000000',
      cover: 'all-risks',
      transport: 'road',
      cargo: 'equipment',
      distanceKm: '1000',
      indemnityMonths: '12',
      excessDays: '30',
      loading: true,
    },
    premium: '697,000.00',
  },
];

const data = temporaryFolder();
const sheets = temporaryFolder();
const numbers = new Map<string, string>();
const clientOf = (product: string) => `ООО «Пример-${QUOTES.findIndex((quote) => quote.product === product) + 1}»`;
let workstation: Workstation;

beforeAll(async () => {
  workstation = await openWorkstation({ data, setUp: true });
  await workstation.page.reload();
});
afterAll(() => workstation?.close());

test.each(QUOTES)('$product is filled in, priced at $premium and issued', async ({ product, inputs, premium }) => {
  const { page } = workstation;
  const { definition } = shelf.inForce(product, '2027-01-01');
  await page.goto(`${workstation.address}#/products`);
  await button(page, definition.title.en).click();
  await fillIn(page, definition, {
    product,
    insured: { name: clientOf(product) },
    start: '01.01.2027',
    end: '31.12.2027',
    inputs,
  });
  await expectPremium(page, `${premium} RUB`);
  await button(page, 'Issue…').click();
  await button(page, 'Sign and issue').click();
  if (numbers.size === 0) await unlock(page);
  numbers.set(product, await issuedNumber(page));
  await button(page, 'Done').click();
});

test('after a restart each quote is found in the archive, and its sheet can be saved', async () => {
  await workstation.close();
  workstation = await openWorkstation({ data });
  const { page } = workstation;
  for (const { product, premium } of QUOTES) {
    await page.getByRole('navigation').getByRole('link', { name: 'Archive' }).first().click();
    await field(page, 'Search the archive').fill(clientOf(product).slice(5, -1).toLowerCase());
    const row = page.getByRole('row').filter({ hasText: numbers.get(product)! });
    await expectText(row, premium);
    await row.getByRole('link').first().click();
    const { bytes } = await workstation.saved(() => button(page, 'Save the sheet').click());
    writeFileSync(join(sheets, `${product}.pdf`), bytes);
  }
});

test.skipIf(!hasPdfsig).each(QUOTES)('pdfsig calls the signature on the $product sheet valid', ({ product }) => {
  expect(pdfsig(join(sheets, `${product}.pdf`))).toMatchObject([{ name: UNDERWRITER, valid: true, wholeFile: true }]);
});
