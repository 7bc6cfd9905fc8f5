import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { button, field } from '../support/quote-screen.ts';
import { openWorkstation } from '../support/workstation.ts';

test('a new user names the insurer, makes a key and issues a sheet, by keyboard alone', async () => {
  const workstation = await openWorkstation({ data: temporaryFolder() });
  onTestFinished(workstation.close);
  const { page, passphrase } = workstation;
  const type = async (words: string, key: string) => {
    await page.keyboard.insertText(words);
    await page.keyboard.press(key);
  };

  await field(page, 'Insurer').waitFor();
  await type(' АО «Пример» ', 'Enter');
  await page.getByText('Enter your name.').waitFor();
  await type('Андеррайтер Образцов', 'Enter');
  await page.locator('input[type=password]:focus').waitFor();
  await type(passphrase, 'Tab');
  while (!(await field(page, 'Repeat the passphrase').evaluate((input) => input.matches(':focus')))) {
    await page.keyboard.press('Tab');
  }
  await type(passphrase, 'Enter');

  await button(page, 'Property').waitFor();
  expect(await button(page, 'Finish set-up').count()).toBe(0);
  await page.keyboard.press('Tab');
  while (!(await page.locator('[aria-label="Open an example: Property"]:focus').count()))
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.locator('output').getByText('RUB').waitFor();
  await page.keyboard.press('Control+Enter');
  await page.locator('.viewer canvas').first().waitFor();
  await page.keyboard.press('Enter');
  await button(page, 'Done').waitFor();

  const [row] = (await workstation.call('archive.search')).rows;
  const { quote } = await workstation.call('archive.quote', { number: row!.number, lang: 'en' });
  expect(quote).toMatchObject({ insurer: { name: 'АО «Пример»' }, underwriter: 'Андеррайтер Образцов' });
});

test('an auditor reaches verifying and restoring with no set-up, and set-up can wait', async () => {
  const workstation = await openWorkstation({ data: temporaryFolder(), lang: 'ru' });
  onTestFinished(workstation.close);
  const { page } = workstation;

  await page.getByRole('radio', { name: 'English' }).check();
  await page.getByRole('link', { name: 'Verify someone’s sheet' }).click();
  await page.getByRole('heading', { name: 'Verify a sheet', level: 1 }).waitFor();
  await page.goBack();
  await page.getByRole('link', { name: 'Restore an archive from a backup' }).click();
  await button(page, 'Restore from a file…').waitFor();

  await page.keyboard.press('Alt+n');
  await button(page, 'Set up later').click();
  await button(page, 'Finish set-up').waitFor();
  await button(page, 'Property').waitFor();
  await page.keyboard.press('1');
  await page.locator('output').waitFor();
  await page.keyboard.press('Alt+n');
  await button(page, 'Business interruption').click();
  await page.locator('output').waitFor();
  expect(await workstation.call('drafts.list'), 'an untouched form is used again').toHaveLength(1);
  expect(await workstation.call('signing.key')).toEqual({ state: 'missing' });
});
