import { expect, test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
import {
  button,
  eventually,
  expectPremium,
  expectText,
  field,
  INTERRUPTION,
  openDraft,
  paste,
} from '../support/quote-screen.ts';

const workstation = await workstationForFile();
const { page } = workstation;

test('pasted marks are dropped, and backdating and unprintable letters are told before signing', async () => {
  await openDraft(workstation, {
    ...INTERRUPTION,
    insured: {},
    start: '2026-01-01',
    end: '2026-12-31',
    currency: 'KZT',
    exchange: { rate: '0.1562', date: '2026-12-24' },
  });
  await expectText(
    page.getByRole('group', { name: 'Term', exact: true }),
    'Cover is backdated: it starts on 1 Jan 2026',
  );
  await field(page, 'Insured').focus();
  await paste(page, '\u202aТОО 公司\u202c');
  await page.keyboard.type('!');
  expect(await field(page, 'Insured').inputValue()).toBe('ТОО 公司!');
  await field(page, 'Sum insured').fill('\u202a25 000 000\u202c');
  await expectPremium(page, '100,000.00 KZT');
  await button(page, 'Issue…').click();
  await expectText(page.getByRole('dialog').getByRole('status').first(), 'Cover is backdated');
  await expectText(page.getByRole('dialog'), 'Insured — 公 司');
});

test('rows of a portfolio are told of the same before they are signed', async () => {
  const rows = ['Пример;01.01.2026;31.12.2026', '公司;01.01.2099;31.12.2099', 'Образец;01.02.2026;31.12.2026'];
  const csv = ['Клиент;Начало;Окончание;Страховая сумма;Риски', ...rows.map((row) => `${row};1000000;fixed-costs`)];
  await page.keyboard.press('Escape');
  await page.evaluate(() => (location.hash = '#/portfolios'));
  await page.getByRole('heading', { name: 'Portfolios' }).waitFor();
  const buffer = Buffer.from(csv.join('\n'));
  await page.locator('input[type=file]').setInputFiles({ name: 'портфель.csv', mimeType: 'text/csv', buffer });
  await button(page, 'Price 3 rows').click();
  await page.getByLabel('Choose all rows that can be issued').click();
  await button(page, 'Issue chosen rows · 3').click();
  await expectText(page.getByRole('dialog'), 'Rows 2, 4. Cover is backdated');
  await expectText(page.getByRole('dialog'), 'Row 3. The sheet’s font lacks');
  await button(page, 'Cancel').click();
});

test('on 24 December a start without a year is the coming 15 January or the past 20 December, and an end follows it', async () => {
  await page.clock.setFixedTime(new Date(2026, 11, 24, 12));
  await openDraft(workstation, INTERRUPTION);
  for (const [label, typed, shown] of [
    ['Start date', '20.12', '20 Dec 2026'],
    ['End date', '19.12', '19 Dec 2027'],
    ['Start date', '15.01', '15 Jan 2027'],
    ['End date', '14.07', '14 Jul 2027'],
    ['End date', '14.01', '14 Jan 2028'],
  ] as const) {
    await field(page, label).fill(typed);
    await field(page, label).blur();
    await eventually(() => field(page, label).inputValue()).toBe(shown);
  }
});

test('on 3 January a start of 28.12 is the December just past', async () => {
  await page.clock.setFixedTime(new Date(2027, 0, 3, 12));
  await openDraft(workstation, INTERRUPTION);
  await field(page, 'Start date').fill('28.12');
  await field(page, 'Start date').blur();
  await eventually(() => field(page, 'Start date').inputValue()).toBe('28 Dec 2026');
});
