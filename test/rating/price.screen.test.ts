import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
import { hasPdfsig } from '../support/keys.ts';
import {
  button,
  eventually,
  expectPremium,
  expectText,
  field,
  INTERRUPTION,
  openDraft,
  pricePanel,
  textOf,
} from '../support/quote-screen.ts';
import { seriousAxeFindings } from '../support/screen-checks.ts';

const workstation = await workstationForFile();
const { page } = workstation;

const dialog = () => page.getByRole('dialog');

const expectAccessible = async () => expect(await seriousAxeFindings(page)).toEqual([]);

test('the waterfall leads from the base rate to the premium, and a step opens its table, clause and ruling', async () => {
  const inputs = { ...INTERRUPTION.inputs, riskCoefficient: '1.2', pml: '30000000' };
  await openDraft(workstation, { ...INTERRUPTION, end: '2027-06-30', inputs });
  // 200,000 × 0.7 × 1.2 × 30/(50 × 0.5)
  await expectText(
    pricePanel(page),
    '0.4% 200,000.00 Term coefficient K1 × 0.7 −60,000.00 Risk coefficient K2 × 1.2 +28,000.00 ' +
      'PML coefficient K3 × 1.2 +33,600.00 Premium 0.4032% 201,600.00',
  );

  await pricePanel(page)
    .getByRole('button', { name: /^Term coefficient/ })
    .click();
  await expectText(dialog().getByRole('row').filter({ hasText: 'used in this price' }), '6 0.7');
  expect(await textOf(dialog())).toMatch(/Clause cl\. \d/);
  await expectAccessible();
  await page.keyboard.press('Escape');
  await pricePanel(page)
    .getByRole('button', { name: /^PML coefficient/ })
    .click();
  await expectText(dialog(), 'for the insurer to confirm');
});

test('up to four options stand side by side with their differences marked, and export as one PDF', async () => {
  await openDraft(workstation, INTERRUPTION);
  await button(page, 'Add an option').click();
  await field(page, 'Option name').fill('With rent');
  await field(page, 'Lost rent').check();
  await button(page, 'Add an option').click();
  await page.getByRole('radio', { name: '6 mo' }).click();
  await button(page, 'Add an option').click();
  expect(await button(page, 'Add an option').isDisabled()).toBe(true);
  await button(page, 'Remove this option').click();
  await expectText(
    page.getByRole('radiogroup', { name: 'Options' }),
    'Option 1 200,000.00 RUB With rent 290,000.00 RUB Option 3 203,000.00 RUB',
  );
  await expectAccessible();

  await button(page, 'Compare').click();
  const marks = (row: string) => dialog().getByRole('row', { name: row }).first().locator('mark').allInnerTexts();
  await eventually(() => marks('Premium')).toEqual(['290,000.00\u00a0RUB', '203,000.00\u00a0RUB']);
  expect(await marks('Sum insured')).toEqual([]);
  await expectAccessible();
  await field(page, 'Differences only').check();
  expect(await dialog().getByRole('row', { name: 'Sum insured' }).count()).toBe(0);

  await button(page, 'Comparison PDF').click();
  const { bytes } = await workstation.saved(() => button(page, 'Save PDF').click());
  const paperOf = (input) =>
    /Pages: +(\d+)[^]*Page size: +(\d+)\S* x (\d+)/
      .exec(String(execFileSync('pdfinfo', ['-'], { input })))!
      .slice(1)
      .map(Number);
  const [pages, across, down] = paperOf(bytes);
  expect(across).toBeGreaterThan(down);

  // Wide pages are printed on their side, each filling one upright sheet.
  await page.evaluate(() => void (window.print = () => undefined));
  await button(page, 'Print').click();
  const picture = page.locator('.printout img').first();
  await picture.waitFor({ state: 'attached' });
  expect(await picture.evaluate((image) => image.naturalHeight / image.naturalWidth)).toBeCloseTo(297 / 210, 2);
  const printed = paperOf(await page.pdf({ preferCSSPageSize: true }));
  expect([printed[0], printed[1] < printed[2]]).toEqual([pages, true]);
  if (hasPdfsig) {
    const printed = spawnSync('pdftotext', ['-', '-'], { input: bytes }).stdout.toString();
    for (const words of ['With rent', '200,000.00', '290,000.00', '203,000.00']) expect(printed).toContain(words);
  }
});

test('a target premium gives the nearest coefficient, or the least and most that it can reach', async () => {
  await openDraft(workstation, INTERRUPTION);
  await button(page, 'Target…').click();
  await field(page, 'Premium wanted').fill('5 млн');
  await expectText(dialog(), 'cannot reach that premium');
  await expectText(dialog(), 'Lowest 0.1 20,000.00 RUB Highest 9.94 1,988,000.00 RUB');
  await expectAccessible();
  await field(page, 'Premium wanted').fill('250000');
  await page.keyboard.press('Enter');
  await expectPremium(page, '250,000.00 RUB');
  expect(await field(page, 'Risk coefficient K2').inputValue()).toBe('1.25');
});

test('the calendar, the perils and a form with errors have no serious fault of accessibility', async () => {
  await openDraft(workstation, {
    ...INTERRUPTION,
    product: 'property',
    inputs: { objects: [{ sumInsured: '1,500' }], pml: 'x' },
  });
  await field(page, 'Start date').press('Alt+ArrowDown');
  await dialog().waitFor();
  await expectAccessible();
  await page.keyboard.press('Escape');
  await field(page, 'Object 1 · Perils').click();
  await field(page, 'Fire').check();
  await expectAccessible();
});
