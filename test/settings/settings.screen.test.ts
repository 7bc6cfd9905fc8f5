import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { workstationForFile } from '../support/file-workstation.ts';
import { button, eventually, expectText, field } from '../support/quote-screen.ts';

const workstation = await workstationForFile();
const { page } = workstation;

const stored = () => workstation.call('settings.read');
const open = (section: string) => page.goto(`${workstation.address}#/settings/${section}`);

test('the language and theme change at once and are remembered', async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await open('general');
  const light = await background();
  await page.getByRole('radio', { name: 'Dark' }).check();
  await eventually(background).not.toBe(light);
  await page.getByRole('radio', { name: 'Русский' }).check();
  await page.getByRole('heading', { name: 'Настройки' }).waitFor();
  await page.reload();
  await page.getByRole('heading', { name: 'Настройки' }).waitFor();
  expect(await background()).not.toBe(light);
  await page.getByRole('radio', { name: 'English' }).check();
  await page.getByRole('heading', { name: 'Settings' }).waitFor();
});

test('the bundled font draws Cyrillic, the rouble sign and №', async () => {
  await open('general');
  await page.getByRole('heading', { level: 1 }).evaluate(async (heading) => {
    heading.append(' Премия 1 ₽ №');
    heading.getBoundingClientRect();
    await document.fonts.ready;
  });
  const browser = await page.context().newCDPSession(page);
  await browser.send('DOM.enable');
  await browser.send('CSS.enable');
  const { root } = await browser.send('DOM.getDocument');
  const { nodeId } = await browser.send('DOM.querySelector', { nodeId: root.nodeId, selector: 'h1' });
  const { fonts } = await browser.send('CSS.getPlatformFontsForNode', { nodeId });
  expect([...new Set(fonts.map(({ isCustomFont }) => isCustomFont))]).toEqual([true]);
  await page.reload();
});

test('what is typed is saved even when the screen is left by a shortcut', async () => {
  await open('insurer');
  await field(page, 'Details').fill('Лицензия № 0000\nг. Примерск');
  await page.keyboard.press('Alt+2');
  await eventually(async () => (await stored()).insurer.details).toBe('Лицензия № 0000\nг. Примерск');
});

test('a logo is taken and removed, and a file that is no picture is refused in words', async () => {
  await open('insurer');
  const drop = (name: string, buffer: Buffer) =>
    page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer });
  await drop('logo.png', Buffer.from('not a picture'));
  await expectText(page.getByRole('alert'), 'PNG');
  await drop('logo.png', readFileSync(join(PACKAGE_ROOT, 'resources', 'icons', 'icon.png')));
  await page.getByRole('img', { name: 'Logo' }).waitFor();
  await button(page, 'Remove the logo').click();
  await eventually(() => workstation.call('settings.logo')).toBeNull();
});

test('a limit is read as people type it, and one that cannot be read leaves the old limit in force', async () => {
  await open('limits');
  const sum = field(page, 'Property: Highest sum insured, RUB');
  await sum.fill('1,5 млрд');
  await field(page, 'Property: Lowest combined coefficient').fill('0,8');
  await page.keyboard.press('Enter');
  const limits = { property: { maxSumInsured: '1500000000', minCoefficient: '0.8' } };
  await eventually(async () => (await stored()).limits).toEqual(limits);
  await sum.fill('-5');
  await page.keyboard.press('Tab');
  await expectText(page.getByRole('alert'), 'Not saved');
  expect((await stored()).limits).toEqual(limits);
  await sum.fill('');
  await page.keyboard.press('Tab');
  await eventually(async () => (await stored()).limits).toEqual({ property: { minCoefficient: '0.8' } });
});

test('a quote’s validity is from 1 to 366 days', async () => {
  await open('general');
  const days = field(page, 'A quote stays valid for, days');
  await days.fill('400');
  await page.keyboard.press('Enter');
  await expectText(page.getByRole('alert'), 'from 1 to 366');
  await days.fill('45');
  await page.keyboard.press('Enter');
  await eventually(async () => (await stored()).validityDays).toBe(45);
});

test('diagnostics are saved from About', async () => {
  await open('about');
  const { bytes } = await workstation.saved(() => button(page, 'Save diagnostics').click());
  expect(bytes.toString()).toContain((await workstation.call('app.info')).version);
});
