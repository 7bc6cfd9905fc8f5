import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { convertWithLibreOffice, hasLibreOffice } from '../support/libreoffice.ts';
import { button, expectPremium, field, issuedNumber } from '../support/quote-screen.ts';
import { seriousAxeFindings } from '../support/screen-checks.ts';
import { sitDown } from '../support/sit-down.ts';
import { editWorkbook } from '../support/tariffs.ts';
import { followGuide } from './workbooks.ts';

test.skipIf(!hasLibreOffice)('a product goes from the blank template, through a trial, to a signed sheet', async () => {
  const desk = await sitDown({ data: temporaryFolder(), setUp: true });
  const { page } = desk;
  await desk.call('signing.unlock', { passphrase: desk.passphrase });
  await desk.open('tariffs');
  const template = await desk.save('Template for a new product');
  await editWorkbook(template, {}, (book) => followGuide(book, 'en'));
  await page.locator('input[type=file]').setInputFiles(await convertWithLibreOffice(template, 'xlsx'));
  await desk.sees('Sheet “Product”, cell D3: there is no translation');
  await field(page, 'Edition name').fill('2027-1');
  await desk.sees(/^Edition 2027-1/);

  await desk.button('Try the form').click();
  await expectPremium(page, '12,350.00 RUB');
  await page.getByRole('checkbox', { name: 'Surgery' }).uncheck();
  await expectPremium(page, '9,500.00 RUB');
  await page.keyboard.press('Control+Enter');
  expect([await page.getByRole('dialog').count(), await desk.button('Issue…').count()]).toEqual([0, 0]);
  expect(await seriousAxeFindings(page)).toEqual([]);
  await page.getByRole('link', { name: 'Back to installing' }).click();
  expect([await desk.call('drafts.list'), (await desk.call('pricing.products')).length]).toEqual([[], 6]);

  await page.getByRole('checkbox', { name: 'Install without a trusted signature' }).check();
  await desk.button('Install').click();
  await desk.sees('Edition 2027-1 is installed.');
  const example = await desk.call('pricing.example', { product: 'pets' });
  const { id } = await desk.call('drafts.create', { request: { ...example, start: '2099-01-01', end: '2099-12-31' } });
  await desk.open(`draft/${id}`);
  await field(page, 'Insured').fill('ООО «Приют-Пример»');
  await desk.button('Issue…').click();
  await button(page.getByRole('dialog'), 'Sign and issue').click();
  await issuedNumber(page);
  const verified = await runCli(['verify', await desk.save('Save PDF'), '--json'], { data: temporaryFolder() });
  expect(verified.json()).toMatchObject([{ passed: true, premium: '12350.00' }]);
});
