import { expect, test } from 'vitest';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { workstationForFile } from '../support/file-workstation.ts';
import {
  eventually,
  expectPremium,
  expectText,
  field,
  focusedPath,
  INTERRUPTION,
  openDraft,
  paste,
} from '../support/quote-screen.ts';
import { seriousAxeFindings } from '../support/screen-checks.ts';

const workstation = await workstationForFile();
const { page } = workstation;
await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);

// Immovable property: fire 0.15%, water 0.052%. Movable: fire 0.20%. So 1,500 + 4,040 + 6,000.
const OBJECTS = [
  { name: 'Дом', kind: 'immovable', sumInsured: '1000000', perils: ['fire'] },
  { name: 'Баня', kind: 'immovable', sumInsured: '2000000', perils: ['fire', 'water'] },
  { name: 'Мебель', kind: 'movable', sumInsured: '3000000', perils: ['fire'] },
];
const PREMIUM = '11,540.00 RUB';

const grid = page.getByRole('grid').first();
const cell = (row: number, column: string) => field(page, `Object ${row} · ${column}`);
const expectAt = (place: string) => eventually(() => focusedPath(page)).toBe(`inputs.objects.${place}`);
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const valuesOf = (column: string) =>
  grid.getByLabel(column).evaluateAll((boxes) => boxes.map((box) => (box as HTMLInputElement).value));
const selected = () =>
  grid
    .getByRole('gridcell', { selected: true })
    .evaluateAll((cells) => cells.map(({ dataset }) => dataset.path!.replace('inputs.objects.', '')));

async function press(...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function openObjects(objects: QuoteRequest['inputs'][string] = OBJECTS) {
  await openDraft(workstation, { ...INTERRUPTION, product: 'property', inputs: { objects } });
  await cell(1, 'Name').click();
}

test('arrows, Home, End and Ctrl move among the cells, and change nothing', async () => {
  await openObjects();
  for (const [key, place] of [
    ['ArrowUp', '1.name'],
    ['ArrowRight', '1.kind'],
    ['ArrowDown', '2.kind'],
    ['ArrowRight', '2.sumInsured'],
    ['End', '2.perils'],
    ['ArrowRight', '2.perils'],
    ['Enter', '3.perils'],
    ['Home', '3.name'],
    ['Shift+Tab', '2.perils'],
    ['Shift+Enter', '1.perils'],
    ['Control+ArrowLeft', '1.name'],
    ['Control+ArrowDown', '3.name'],
    ['Control+ArrowDown', '4.name'],
    ['Control+Home', '1.name'],
    ['Control+End', '3.perils'],
  ] as const) {
    await press(key);
    expect(await focusedPath(page), key).toBe(`inputs.objects.${place}`);
  }
  expect(await page.getByRole('button', { name: /^Undo/ }).isDisabled()).toBe(true);
});

test('typing replaces a cell and an arrow leaves it; F2 and a double click edit inside it', async () => {
  await openObjects();
  await page.keyboard.type('Shed');
  await press('ArrowRight', 'ArrowRight', 'F2', 'Home', 'ArrowRight', '5');
  await expectAt('1.sumInsured');
  await press('Enter', '7', 'ArrowLeft');
  await expectAt('2.kind');
  await cell(3, 'Name').dblclick();
  await press('ArrowLeft', '!');
  expect(await valuesOf('Name')).toEqual(['Shed', 'Баня', 'Мебел!ь', '']);
  expect(await valuesOf('Sum insured')).toEqual(['15,000,000', '7', '3,000,000', '']);
});

test('a sum is typed over a cell as in any field: with a unit, or as a formula', async () => {
  await openObjects();
  await press('Tab', 'Tab');
  await page.keyboard.type('500 т.р.');
  await press('ArrowDown');
  await page.keyboard.type('=12*450000');
  await press('Enter');
  expect(await valuesOf('Sum insured')).toEqual(['500,000', '5,400,000', '3,000,000', '']);
});

test('Esc takes back the edit of a text, a sum, a choice, a list of ticks and a new row', async () => {
  await openObjects();
  await press('X', 'Escape', 'ArrowRight', 'M');
  await expectPremium(page, '12,040.00 RUB');
  await press('Escape', 'ArrowRight', '9', 'Escape', 'ArrowRight', 'F2');
  await field(page, 'Water damage').check();
  await expectPremium(page, '12,060.00 RUB');
  await press('Escape');
  await expectAt('1.perils');
  await press('Control+End', 'ArrowDown', 'Home', 'X', 'Escape');
  await expectAt('4.name');
  expect(await valuesOf('Name')).toEqual(['Дом', 'Баня', 'Мебель', '']);
  await expectPremium(page, PREMIUM);

  await press('ArrowUp', 'A', 'Enter', 'Escape');
  expect(await cell(3, 'Name').inputValue()).toBe('A');
});

test('Enter after a run of Tabs starts the next row, and Enter or Tab leaves the grid at either end', async () => {
  await openObjects();
  await press('Tab', 'Tab', 'Enter');
  await expectAt('2.name');
  await press('Enter', 'Enter', 'Enter');
  expect(await focusedPath(page)).toBe('inputs.expenses.1.kind');
  await press('Shift+Enter');
  await expectAt('4.perils');
  await press('Tab');
  expect(await page.evaluate(() => document.activeElement?.textContent)).toBe('From a file…');
  for (const key of ['Shift+Tab', 'Shift+Enter']) {
    await cell(1, 'Name').click();
    await press(key);
    expect(await focusedPath(page)).toBe('currency');
  }
});

test('Shift with arrows, a drag and Shift with a click select a range', async () => {
  await openObjects();
  await press('Shift+ArrowDown', 'Shift+ArrowRight');
  expect(await selected()).toEqual(['1.name', '1.kind', '2.name', '2.kind']);
  await expectAt('1.name');
  await expectText(page.getByRole('form'), 'Selected: 2 × 2');
  expect(await seriousAxeFindings(page)).toEqual([]);
  await press('Escape');
  expect(await selected()).toEqual([]);

  await cell(2, 'Kind of property').hover();
  await page.mouse.down();
  await cell(3, 'Sum insured').hover();
  await page.mouse.up();
  expect(await selected()).toEqual(['2.kind', '2.sumInsured', '3.kind', '3.sumInsured']);
  await cell(2, 'Perils').click({ modifiers: ['Shift'] });
  expect(await selected()).toEqual(['2.kind', '2.sumInsured', '2.perils']);
  expect(await page.getByRole('dialog').count()).toBe(0);
  await field(page, 'INN').click();
  expect(await selected()).toEqual([]);
});

test('a click opens a choice’s list, once', async () => {
  await openObjects();
  const isOpen = () => cell(1, 'Kind of property').evaluate((list) => list.matches(':open'));
  await cell(1, 'Kind of property').click();
  await eventually(isOpen).toBe(true);
  await press('ArrowUp', 'Enter');
  await expectPremium(page, '12,040.00 RUB');
  expect([await isOpen(), await focusedPath(page)]).toEqual([false, 'inputs.objects.1.kind']);
});

test('filling down, clearing and removing rows are one undo each, in the Russian layout too', async () => {
  await openObjects();
  await press('ArrowRight', 'Control+Shift+ArrowDown', 'Shift+End');
  await page.locator(':focus').dispatchEvent('keydown', { key: 'в', code: 'KeyD', ctrlKey: true });
  await expectPremium(page, '4,500.00 RUB');
  await press('Control+z');
  await expectPremium(page, PREMIUM);

  await cell(2, 'Sum insured').click();
  await press('Shift+ArrowDown', 'Delete', 'Delete');
  expect(await valuesOf('Sum insured')).toEqual(['1,000,000', '', '', '']);
  await press('Control+z');
  await expectPremium(page, PREMIUM);

  await press('Shift+ArrowUp', 'Alt+Delete');
  await expectPremium(page, '6,000.00 RUB');
  await press('Control+z', 'Control+a', 'Delete');
  expect(await valuesOf('Name')).toEqual(['']);
  await expectAt('1.name');
  await press('Control+z');
  await expectPremium(page, PREMIUM);
});

test('a copied range is tab-separated text with no formula in it, and is pasted back as it was', async () => {
  const names = ['=1+1', 'Итого', '"Юг" и  склад'];
  await openObjects(OBJECTS.map((object, place) => ({ ...object, name: names[place]! })));
  await press('Control+a', 'Control+c');
  expect((await clipboard()).split(/\r?\n/)).toEqual([
    "'=1+1\tImmovable\t1000000\tFire",
    'Итого\tImmovable\t2000000\tFire; Water damage',
    '"""Юг"" и  склад"\tMovable\t3000000\tFire',
    '',
  ]);
  await press('Control+End', 'ArrowDown', 'Control+v');
  await expectPremium(page, '23,080.00 RUB');
  expect(await valuesOf('Name')).toEqual([...names, ...names, '']);
  await press('Control+z');
  await expectPremium(page, PREMIUM);

  await cell(1, 'Name').click();
  await press('Control+x', 'ArrowDown', 'Control+v');
  expect(await valuesOf('Name')).toEqual(['', '=1+1', names[2], '']);
});

test('one cell, ours or Excel’s, fills the range that it is pasted into', async () => {
  await openObjects();
  await press('End', 'Control+c', 'ArrowDown', 'Shift+ArrowDown', 'Control+v');
  await expectPremium(page, '10,500.00 RUB');
  await press('ArrowLeft', 'Shift+ArrowUp');
  await paste(page, '4 000 000\r\n');
  await expectPremium(page, '18,000.00 RUB');
});

test('reasons are filled, copied and pasted as any column, and never land in the coefficients', async () => {
  const extraCoefficients = ['1.5', '2'].map((value) => ({ name: 'Паводок', value }));
  const inputs = { sumInsured: '1000000', risks: ['victims'], extraCoefficients };
  await openDraft(workstation, { ...INTERRUPTION, product: 'hazardous-facility', inputs });
  const reasons = grid.locator('[data-path^="reasons."] input');
  const texts = () => reasons.evaluateAll((boxes) => boxes.map((box) => (box as HTMLInputElement).value));
  await reasons.first().click();
  await paste(page, '3\r\n4\r\n');
  await eventually(texts).toEqual(['3', '4', '']);
  await press('Shift+ArrowDown', 'Control+d', 'Control+a', 'Control+c', 'Control+End', 'ArrowDown', 'Control+v');
  expect(await texts()).toEqual(['3', '3', '3', '3', '']);
  // 1,000,000 × 0.80% × 1.5 × 2 × 1.5 × 2
  await expectPremium(page, '72,000.00 RUB');
});

test('a column of 300 rows is selected, filled and copied with few of them drawn', async () => {
  const bare = { kind: 'movable', sumInsured: '1000' };
  await openObjects([{ ...bare, perils: ['fire'] }, ...Array.from({ length: 299 }, () => bare)]);
  await press('End', 'Control+Shift+ArrowDown', 'Control+d');
  await expectPremium(page, '600.00 RUB');
  await expectAt('1.perils');
  expect(await grid.getByRole('row').count()).toBeLessThan(25);
  const [frame, last] = [await grid.locator('..').boundingBox(), await cell(300, 'Perils').boundingBox()];
  expect(last!.y > frame!.y && last!.y + last!.height < frame!.y + frame!.height).toBe(true);
  await press('Control+c');
  expect((await clipboard()).trim().split(/\r?\n/)).toEqual(Array.from({ length: 300 }, () => 'Fire'));
  await press('PageDown', 'PageDown', 'Enter');
  await expectAt('22.perils');
});
