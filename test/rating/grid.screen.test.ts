import { expect, test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
import {
  button,
  eventually,
  expectPremium,
  expectText,
  field,
  focusedPath,
  INTERRUPTION,
  openDraft,
  paste,
  textOf,
} from '../support/quote-screen.ts';

const workstation = await workstationForFile();
const { page } = workstation;

// Immovable property: fire 0.15%, water 0.052%. Movable: fire 0.20%.
const PROPERTY = { ...INTERRUPTION, product: 'property', inputs: {} };
const cell = (row: number, column: string) => field(page, `Object ${row} · ${column}`);

test('a pasted cell that cannot be read is marked where it stands, and can be put right', async () => {
  await openDraft(workstation, PROPERTY);
  await cell(1, 'Perils').focus();
  await paste(page, 'Дом\tНедвижимое\t1,500\tПожар\r\n');
  await eventually(() => cell(1, 'Sum insured').getAttribute('aria-invalid')).toBe('true');
  await button(page, '1,500.00').click();
  await expectPremium(page, '2.25 RUB');
});

test('a pasted column keeps its blanks, and the total follows what the sums are read as', async () => {
  const objects = ['1', '2', '3'].map((sumInsured) => ({ kind: 'movable', sumInsured, perils: ['fire'] }));
  await openDraft(workstation, { ...PROPERTY, inputs: { objects } });
  const total = () => eventually(() => textOf(page.locator('tfoot').first()));
  await cell(1, 'Sum insured').focus();
  await paste(page, '1 000 000\r\n\r\n250 000,50\r\n');
  await total().toBe('Total, 3 rows 1,250,000.50');
  expect(await cell(2, 'Sum insured').inputValue()).toBe('');
  await cell(2, 'Sum insured').fill('1.500');
  await total().toBe('Total, 3 rows —');
  await cell(2, 'Sum insured').fill('2 млн');
  await total().toBe('Total, 3 rows 3,250,000.50');
});

test('the grid is worked from the keyboard as a spreadsheet is', async () => {
  await openDraft(workstation, PROPERTY);
  await cell(1, 'Name').focus();
  for (const keys of ['Дом', 'I', '2 млн']) {
    await page.keyboard.type(keys);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Space');
  await expectText(page.getByRole('dialog'), 'Fire Damage by fire. 0.15%');
  for (const key of ['Space', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Space', 'Enter']) await page.keyboard.press(key);
  await expectPremium(page, '4,040.00 RUB');

  await eventually(() => focusedPath(page)).toBe('inputs.objects.1.perils');
  for (const key of ['ArrowDown', 'Control+d', 'Shift+Tab', 'Control+d', 'Shift+Tab', 'Control+d'])
    await page.keyboard.press(key);
  await expectPremium(page, '8,080.00 RUB');
  for (const key of ['ArrowUp', 'Alt+Delete']) await page.keyboard.press(key);
  await expectPremium(page, '4,040.00 RUB');
  expect(await cell(1, 'Name').inputValue()).toBe('');
});

test('a thousand objects are priced, and a fault far down is one key away', async () => {
  await openDraft(workstation, PROPERTY);
  await cell(1, 'Name').focus();
  const rows = Array.from(
    { length: 1000 },
    (_, row) => `Склад ${row + 1}\tДвижимое\t${row === 876 ? 'много' : '1000'}\tПожар`,
  );
  await paste(page, rows.join('\r\n'));
  await button(page, 'Insert 1000 rows').click();
  await page.getByText('Total, 1000 rows').waitFor();
  expect(await page.getByRole('grid', { name: 'Objects' }).getByRole('row').count()).toBeLessThan(30);
  await page.keyboard.press('F8');
  await eventually(() => focusedPath(page)).toBe('inputs.objects.877.sumInsured');
  await page.keyboard.type('1000');
  await expectPremium(page, '2,000.00 RUB');

  await paste(page, rows.join('\r\n'));
  await button(page, 'Insert 1000 rows').click();
  await page.getByText('at most 1000 rows').waitFor();
  await expectPremium(page, '2,000.00 RUB');
});
