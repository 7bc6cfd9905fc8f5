import { expect, test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
import { fileWith, workbookWith } from '../support/portfolios.ts';
import {
  button,
  eventually,
  expectPremium,
  expectText,
  field,
  INTERRUPTION,
  openDraft,
  paste,
  textOf,
} from '../support/quote-screen.ts';
import { inEnglish, untidySchedule } from '../support/untidy-schedule.ts';

const workstation = await workstationForFile();
const { page } = workstation;

// Immovable property: fire 0.15%, water 0.052%. Movable: fire 0.20%.
const HOUSE = { name: 'Дом', kind: 'immovable', sumInsured: '1000000', perils: ['fire'] };
const HEAD = 'Объект|Вид|Страховая сумма|Риски';
const dialog = page.getByRole('dialog', { name: 'Check the schedule' });
const summary = dialog.locator('dl');
const cell = (row: number, column: string) => field(page, `Object ${row} · ${column}`);
const choose = (label: string, option: string) => field(page, label).selectOption({ label: option });

const openProperty = (objects: (typeof HOUSE)[] = []) =>
  openDraft(workstation, { ...INTERRUPTION, product: 'property', inputs: { objects } });

async function pasteRows(...rows: string[]) {
  await cell(1, 'Name').focus();
  await paste(page, rows.map((row) => `${row.replaceAll('|', '\t')}\r\n`).join(''));
  await dialog.waitFor();
}

async function openFile(path: string) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'From a file…').first().click();
  await (await chooser).setFiles(path);
}

const accept = () => dialog.locator('[type=submit][aria-disabled=false]:not([aria-busy=true])').click();

test('an untidy schedule shows both totals and the rows left out; one Enter takes it, and one undo takes it back', async () => {
  const { text, total, premium } = untidySchedule();
  const sum = inEnglish(total * 100n);
  await openProperty([HOUSE]);
  await pasteRows(text);
  await expectText(summary, `Rows 200 Sum of the rows ${sum} RUB The schedule’s own total, E218 ${sum} RUB Agrees`);
  const leftOut = dialog.getByRole('table', { name: 'Left out' });
  await expectText(leftOut.getByRole('row', { name: 'Цех № 8' }), 'a group that totals the rows below');
  await expectText(leftOut.getByRole('row', { name: 'Всего имущества' }), 'a total');

  await page.keyboard.press('Enter');
  await expectPremium(page, `${inEnglish(premium)} RUB`);
  expect(await textOf(page.locator('tfoot'))).toBe(`Total, 200 rows ${total.toLocaleString('en')}`);
  await page.keyboard.press('Control+z');
  await expectPremium(page, '1,500.00 RUB');
  expect([await cell(1, 'Name').inputValue(), await cell(3, 'Name').count()]).toEqual(['Дом', 0]);
});

test('a column’s meaning and unit can be changed, and Escape changes nothing', async () => {
  await openProperty();
  const rows = ['Объект|Вид|Стоимость|Оценка|Риски', '=1+1|Здание|7|8 000|Пожар и залив', 'Пресс|Станки|2|1 000|Огонь'];
  await pasteRows(...rows);
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });
  expect(await cell(1, 'Name').inputValue()).toBe('');

  await pasteRows(...rows);
  await expectText(summary, 'Sum of the rows 9.00 RUB');
  await choose('Field for column D', 'Sum insured');
  await expectText(summary, 'Sum of the rows 9,000.00 RUB');
  await choose('Unit of column D', 'thousand RUB');
  await expectText(summary, 'Sum of the rows 9,000,000.00 RUB');
  await accept();
  await expectPremium(page, '18,160.00 RUB');
  expect(await cell(1, 'Name').inputValue()).toBe('=1+1');
});

test('an unknown word is asked about once, by labels, and may mean several perils', async () => {
  await openProperty();
  await pasteRows(HEAD, 'Склад|Здание|5 000 000|Базовый пакет', 'Цех|Здание|3 000 000|базовый пакет');
  const word = '“Базовый пакет”, D2 and 1 more';
  await expectText(dialog, 'Questions left: 1');
  expect(await dialog.textContent()).not.toMatch(/unlawful-acts|immovable|sumInsured|\bfire\b/);
  await page.keyboard.press('Enter');
  expect(await field(page, word).evaluate((list) => list === document.activeElement)).toBe(true);

  await choose(word, 'Fire');
  await choose('“Базовый пакет”, meaning 2', 'Water damage');
  await field(page, '“Базовый пакет”, meaning 3').waitFor();
  await accept();
  await expectPremium(page, '16,160.00 RUB');
});

test('questions are answered from the keyboard, each in its turn', async () => {
  await openProperty();
  await pasteRows(HEAD, 'Склад|Здание|8 000 000|Пожар', 'в т.ч. отделка|Здание|1 000|Пожар', 'Итого||9 000 000|');
  await expectText(summary, '8,000,000.00 RUB The schedule’s own total, C4 9,000,000.00 RUB Differs');
  for (const next of ['Leave out', 'The rows are right', 'Insert 1 row']) {
    await page.keyboard.press('Enter');
    await eventually(() => page.evaluate(() => document.activeElement?.textContent?.trim())).toBe(next);
  }
  await page.keyboard.press('Enter');
  await expectPremium(page, '12,000.00 RUB');
});

test('a row that was left out can be taken, and the rows can go below those already there', async () => {
  await openProperty([HOUSE]);
  await pasteRows(HEAD, 'Склад|Здание|8 000 000|Пожар', 'в т.ч. пресс|Движимое|1 000 000|Пожар');
  await field(page, 'Take row 3').check();
  await expectText(summary, 'Rows 2 Sum of the rows 9,000,000.00 RUB');
  await choose('Where the rows go', 'Below the existing rows');
  await accept();
  await expectPremium(page, '15,500.00 RUB');
});

test('sums in dollars go in only with the quote’s currency, and one undo takes back both', async () => {
  // The tariff prices no foreign currency without this coefficient.
  await openDraft(workstation, { ...INTERRUPTION, product: 'property', inputs: { currencyCoefficient: '1' } });
  await pasteRows('Объект|Вид|Страховая сумма, USD|Риски', 'Склад|Здание|100 000|Пожар');
  await button(dialog, 'Quote in USD').click();
  await accept();
  await expectPremium(page, '150.00 USD');
  await page.keyboard.press('Control+z');
  await expectPremium(page, '—');
  expect(await field(page, 'Currency').inputValue()).toMatch(/^RUB/);
});

test('a workbook is opened at the sheet that the user names, and a file that is no table says so', async () => {
  await openProperty();
  await openFile(fileWith(Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'старый.xlsx'));
  await page.getByText(/старый\.xlsx/).waitFor();

  const sheet = (row: string) => ['(в тыс. руб.)', HEAD, row].map((line) => line.split('|'));
  await openFile(
    await workbookWith({
      Склады: sheet('Склад|Здание|8000|Пожар'),
      Станки: sheet('Пресс|Станки|1000|Пожар'),
      Пусто: [],
    }),
  );
  await expectText(dialog, 'Which sheet should be read?');
  await choose('Sheet', 'Пусто');
  await expectText(dialog.getByRole('alert'), 'is empty');
  expect(await field(page, 'Sheet').inputValue()).toBe('Склады');
  await choose('Sheet', 'Станки');
  await accept();
  await expectPremium(page, '2,000.00 RUB');
});
