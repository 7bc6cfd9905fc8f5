import { expect, test } from 'vitest';
import { readWorkbook } from '../../main/spreadsheets/workbook-reader.ts';
import { workstationForFile } from '../support/file-workstation.ts';
import { fileWith, windows1251 } from '../support/portfolios.ts';
import { unlock } from '../support/quote-screen.ts';
import { seriousAxeFindings } from '../support/screen-checks.ts';

// 1 000 000 × 0.21% for a year is 2 100.
const HEADER = 'Клиент;Начало;Окончание;Страховая сумма, руб.;Риски;Коэф. риска;Менеджер';
const row = (name: string, coefficient: string) =>
  `${name};01.01.2027;31.12.2027;1 000 000,00;fixed-costs;${coefficient};Образцов\r\n`;
const MARKUP = '<img src=x onerror=alert(1)>';

const app = await workstationForFile();

const button = (name: string | RegExp) => app.page.getByRole('button', { name, exact: true });
const goTo = (screen: string) => app.page.evaluate((hash) => (location.hash = hash), `#/${screen}`);

async function drop(name: string, buffer: Buffer) {
  await goTo('portfolios');
  await app.page.getByRole('heading', { name: 'Portfolios' }).waitFor();
  if (await button('Another file').isVisible()) await button('Another file').click();
  await app.page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer });
}

test('a template is saved, and an old workbook is told how to be saved again', async () => {
  await drop('старый.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'));
  await app.page.getByText(/“старый\.xls”.*Save As/).waitFor();
  const { name, bytes } = await app.saved(() => button('Save template').click());
  expect((await readWorkbook(fileWith(bytes, name)))[0]?.rows[0]?.cells).toContain('Sum insured');
});

test('a Windows-1251 portfolio is matched, corrected, priced, saved, opened as a draft and issued', async () => {
  const { page } = app;
  const rows = [row('ООО «Пример»', '1,2'), row(MARKUP, '99'), row('', '1'), row('АО «Образец»', '2')];
  await drop('пролонгация.csv', windows1251(`Пролонгация\r\n${HEADER}\r\n${rows.join('')}`));
  await page.getByText('Nearly matches').waitFor();
  expect(await page.getByLabel('Product').inputValue()).toBe('business-interruption');
  expect(await button('Price 4 rows').isDisabled()).toBe(true);
  expect(await seriousAxeFindings(page)).toEqual([]);

  await page.getByLabel('Field for column F').selectOption({ label: 'Leave out' });
  await page.getByText('Left out').waitFor();
  await page.getByLabel('Field for column F').selectOption({ label: 'Risk coefficient K2' });
  await page.getByText('Left out').waitFor({ state: 'detached' });
  await page.locator('button:not([aria-busy])', { hasText: 'Price 4 rows' }).click();
  await page.getByText('8,820.00').waitFor();
  expect(await page.getByRole('row', { name: MARKUP }).innerText()).toMatch(/F4 — Risk coefficient[^]*Refused/);
  expect(await seriousAxeFindings(page)).toEqual([]);

  const { name, bytes } = await app.saved(() => button('Save result').click());
  expect(name).toBe('пролонгация — priced.xlsx');
  expect((await readWorkbook(fileWith(bytes, name)))[0]?.rows[2]?.cells).toMatchObject({
    6: 'Образцов',
    9: { value: '2520' },
  });

  await button('Open as draft: row 4').click();
  await page.waitForURL(/#\/draft\//);
  const [draft] = await app.call('drafts.list');
  expect(draft?.insured).toBe(MARKUP);
  await goTo('portfolios');

  await page.getByLabel('Choose all rows that can be issued').click();
  await button('Issue chosen rows · 3').click();
  await button('Issue').click();
  await unlock(page);
  await page.getByText('Issued: 2 quotes').waitFor();
  await page.getByText('Row 5. Insured: give a name').waitFor();
  await page.getByRole('row', { name: 'АО «Образец»' }).getByRole('link').click();
  await page.getByText('4,200.00').first().waitFor();
});

test('a long run shows progress, leaves the rest of the program working, and can be cancelled', async () => {
  const { page } = app;
  await drop(
    'большой.csv',
    Buffer.from(`${HEADER.replace('Коэф.', 'Коэффициент')}\r\n${row('А', '1').repeat(500_000)}`),
  );
  await button('Price 500,000 rows').click();
  await page.getByText('of 500,000').waitFor();
  expect((await app.call('pricing.products')).length).toBe(6);
  await button('Cancel').click();
  await page.getByText('Pricing was cancelled').waitFor();
  expect(await button('Price 500,000 rows').isEnabled()).toBe(true);
});
