import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PASSPHRASE, runCli } from '../support/cli.ts';
import { pdfsig } from '../support/keys.ts';
import { textOf as pdfText } from '../support/poppler.ts';
import { button, eventually, expectPremium, field, focusedPath } from '../support/quote-screen.ts';
import { UNDERWRITER } from '../support/workstation.ts';
import { deskForTest, launchSetUp } from './harness/at-desk.ts';
import { canOpenDesk } from './harness/desk.ts';

const FIRST_SHEET_AT_MOST = 96;
const CONTACT = '+7 000 000-00-00';

/** The morning's first visit: the key is locked. A character or a chord is one keystroke, and the mouse is not used. */
async function sitAtKeyboard() {
  const desk = await deskForTest();
  const app = await launchSetUp(desk, { lang: 'ru' });
  const { page } = app;
  await app.call('signing.lock');
  let keystrokes = 0;
  const press = (...keys: string[]) => ((keystrokes += keys.length), desk.press(...keys));
  const type = (text: string) => ((keystrokes += [...text].length), desk.type(text));
  const isAt = (path: string) => eventually(() => focusedPath(page)).toBe(path);

  await press((await button(page, 'Перерыв в производстве').getAttribute('aria-keyshortcuts'))!);
  await isAt('insured.name');
  await type('ООО Пример');
  await press('Return', 'Return');
  await type('010127');
  await press('Return');
  await type('311227');
  await press('F8');
  await isAt('inputs.sumInsured');
  await type('50 млн');
  await press('Return', 'space', 'Tab', 'space');
  // 50,000,000 × (0.21 + 0.19)%
  await expectPremium(page, '200 000,00 ₽');

  async function sign(name: string) {
    await page.locator('.viewer canvas').first().waitFor();
    await button(page, name).and(page.locator(':focus:not([aria-disabled=true])')).waitFor();
    await press('Return');
    await page.locator('input[type=password]:focus').waitFor();
    await type(PASSPHRASE);
    await press('Return');
  }
  return { desk, app, page, press, type, isAt, sign, counted: () => keystrokes };
}

describe.runIf(canOpenDesk)('by keyboard alone', () => {
  test(`a first sheet takes at most ${FIRST_SHEET_AT_MOST} keystrokes`, async ({ annotate }) => {
    const { page, press, sign, counted } = await sitAtKeyboard();
    await press('ctrl+Return');
    await sign('Подписать и выпустить');
    await button(page, 'Готово').waitFor();
    await annotate(`${counted()} keystrokes`);
    expect(counted()).toBeLessThanOrEqual(FIRST_SHEET_AT_MOST);
  });

  test('a blank form becomes a signed offer with two options and instalments', async ({ annotate }) => {
    const { desk, app, page, press, type, isAt, sign, counted } = await sitAtKeyboard();
    await press('alt+o');
    await field(page, 'Название варианта').waitFor();
    await press('Tab', 'space');
    // 50,000,000 × (0.21 + 0.19 + 0.18)%
    await expectPremium(page, '290 000,00 ₽');
    await press('alt+p');
    await isAt('payment');
    await press('Right', 'Right');
    await eventually(() => page.getByRole('list', { name: 'График платежей' }).getByRole('listitem').count()).toBe(4);

    await press('ctrl+shift+Return');
    await field(page, 'Ваш телефон и эл. почта').and(page.locator(':focus')).waitFor();
    await type(CONTACT);
    await press('Return');
    await sign('Подписать предложение');
    await button(page, 'Сохранить предложение').and(page.locator(':focus')).waitFor();
    await annotate(`${counted()} keystrokes`);
    expect(counted()).toBeLessThanOrEqual(FIRST_SHEET_AT_MOST);

    const title = () => desk.xdotool('getwindowname', app.window);
    await press('F9');
    await page.getByRole('columnheader', { name: /Вариант 2/ }).waitFor();
    await eventually(title).toBe('АО «Страховщик-Пример»');
    await press('F9');
    await eventually(title).toBe('ООО Пример — Тарифник');
    await press('ctrl+s');
    await app.saveAs();
    await page.getByText('Файл сохранён.').waitFor();
    expect(await app.close()).toBe(0);

    const saved = join(desk.documents, readdirSync(desk.documents)[0]!);
    expect(pdfsig(saved)).toMatchObject([{ name: UNDERWRITER, valid: true, wholeFile: true }]);
    const text = pdfText(readFileSync(saved));
    for (const shown of ['200 000,00', '290 000,00', '72 500,00', '01.10.2027', CONTACT]) expect(text).toContain(shown);
    const { status, stdout } = await runCli(['verify', saved], { data: app.data });
    expect(status, stdout).toBe(0);
    const listed = await runCli(['list', '--json'], { data: app.data });
    expect(
      listed
        .json()
        .map(({ premium }) => premium)
        .sort(),
    ).toEqual(['200000.00', '290000.00']);
  });
});
