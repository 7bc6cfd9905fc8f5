import { expect, test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
import { pdfsig } from '../support/keys.ts';
import { saved, textOf } from '../support/poppler.ts';
import { seriousAxeFindings } from '../support/screen-checks.ts';
import { UNDERWRITER } from '../support/workstation.ts';

const workstation = await workstationForFile();

test('an underwriter derives a tariff’s rate and one of their own, and signs a justification of both', async () => {
  const { page, passphrase } = workstation;
  const gross = (figure: string) =>
    page
      .getByRole('row', { name: /^Gross rate/ })
      .getByText(figure)
      .waitFor();
  const sign = () => page.getByRole('button', { name: 'Sign the justification' }).click();
  await page.getByRole('link', { name: 'Base rates' }).click();

  await page.getByRole('button', { name: 'Take from a tariff' }).click();
  await page.getByRole('menuitem', { name: /^All risks/ }).click();
  await gross('≈ 0.706981%');
  expect(await page.getByRole('img', { name: /^Gross rate against/ }).getAttribute('aria-label')).toContain(
    'n = 50: ≈\u00a00.707%',
  );

  await page.getByRole('button', { name: 'Add a risk' }).click();
  await page.getByLabel('Name of the risk').fill('<b>Fire</b>');
  await page.getByLabel('Planned number of contracts').fill('4');
  await page.getByLabel('Probability of a claim').fill('20');
  await page.getByText('Give a fraction above 0 and under 1').waitFor();
  await page.getByLabel('Probability of a claim').fill('0,2');
  await page.getByLabel('Mean claim to sum insured').fill('0.5');
  await page.getByLabel('Safety guarantee').selectOption({ label: '0.98 (α = 2)' });
  await sign();
  await page.getByText('Give a percentage from 0').waitFor();
  await page.getByLabel('Expense loading').and(page.locator(':focus')).fill('60');
  await gross('85%');
  expect(await seriousAxeFindings(page)).toEqual([]);

  await sign();
  await page.getByLabel('Key passphrase').fill(passphrase);
  await page.getByRole('button', { name: 'Unlock' }).click();
  const viewer = page.getByRole('dialog', { name: 'Base rate justification' });
  const { bytes } = await workstation.saved(() => viewer.getByRole('button', { name: /^Save/ }).click());
  expect(pdfsig(saved(bytes))).toMatchObject([{ name: UNDERWRITER, valid: true, wholeFile: true }]);
  expect(textOf(bytes)).toMatch(/≈ 0\.2648 ≈ 0\.2828 ≈ 0\.707 2\. <b>Fire<\/b> 4 0\.2 0\.5 0\.98 2 60 10 24 34 85/);
});
