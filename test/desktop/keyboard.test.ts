import ExcelJS from 'exceljs';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { canRunWith, findProgram } from '../support/programs.ts';
import { eventually, expectPremium, expectSaved, field, INTERRUPTION } from '../support/quote-screen.ts';
import { deskForTest, launchSetUp, openDraftIn } from './harness/at-desk.ts';
import { canOpenDesk } from './harness/desk.ts';
import { until } from './harness/until.ts';

/** What the Russian layout has on the keys of these Latin letters. */
const RU = { a: 'ef', c: 'es', d: 've', k: 'el', n: 'te', o: 'shcha', v: 'em', x: 'che', y: 'en', z: 'ya' };
const inRussian = (modifier: string, letter: keyof typeof RU) => `${modifier}+Cyrillic_${RU[letter]}`;

describe.runIf(canOpenDesk)('a real keyboard', () => {
  test('copy, cut, paste, undo and the shortcuts work in the Russian layout', async () => {
    const desk = await deskForTest();
    await desk.useLayout('ru');
    const app = await launchSetUp(desk, { lang: 'ru' });
    const { page } = app;
    await openDraftIn(app, INTERRUPTION);
    const insured = field(page, 'Страхователь');
    const holds = (text: string) => eventually(() => insured.inputValue()).toBe(text);

    await app.click(insured);
    await desk.press(inRussian('ctrl', 'a'), inRussian('ctrl', 'c'));
    await eventually(desk.clipboard).toBe('ООО «Пример»');
    await desk.copy('АО «Ёлочка»');
    await desk.press(inRussian('ctrl', 'v'));
    await holds('АО «Ёлочка»');
    await desk.press(inRussian('ctrl', 'z'));
    await holds('ООО «Пример»');
    await desk.press(inRussian('ctrl', 'y'));
    await holds('АО «Ёлочка»');
    await desk.press(inRussian('ctrl', 'a'), inRussian('ctrl', 'x'));
    await holds('');

    // Shift+Alt switches the layout on most office PCs. By their codes, since Shift renames Alt.
    await desk.xdotool('keydown', 50, 'keydown', 64, 'keyup', 64, 'keyup', 50, 'sleep', 0.5);
    await desk.type('Ясень');
    await holds('Ясень');

    await desk.press(inRussian('alt', 'o'));
    await field(page, 'Название варианта').waitFor();
    // The same key is the letter of the menu «Справка».
    for (const [chord, title] of [
      [inRussian('alt', 'c'), 'Сравнение вариантов'],
      [inRussian('ctrl', 'k'), 'Быстрый переход'],
      ['F1', 'Клавиши'],
    ]) {
      await desk.press(chord);
      await page.getByRole('dialog', { name: title }).waitFor();
      await desk.press('Escape');
      await page.getByRole('dialog').waitFor({ state: 'detached' });
    }
    await desk.press(inRussian('alt', 'n'));
    await page.waitForURL('**/products');
  });

  test('a range of the grid is filled down, copied and pasted in the Russian layout', async () => {
    const desk = await deskForTest();
    await desk.useLayout('ru');
    const app = await launchSetUp(desk, { lang: 'ru' });
    const { page } = app;
    const objects = [{ name: '=Дом', kind: 'immovable', sumInsured: '1000000.5', perils: ['fire'] }, { name: 'Баня' }];
    await openDraftIn(app, { ...INTERRUPTION, product: 'property', inputs: { objects } });

    await app.click(field(page, 'Объект 1 · Наименование'));
    await desk.press('Right', 'shift+End', 'shift+Down', inRussian('ctrl', 'd'), inRussian('ctrl', 'c'));
    // Each row is 1,000,000.50 × 0.15%.
    await expectPremium(page, '3 000,00 ₽');
    const copied = () => eventually(async () => (await desk.clipboard()).trim().split(/\r?\n/));
    const row = 'Недвижимое\t1000000,5\tПожар';
    await copied().toEqual([row, row]);
    await desk.press(inRussian('ctrl', 'a'), inRussian('ctrl', 'c'));
    await copied().toEqual([`'=Дом\t${row}`, `Баня\t${row}`]);
    await desk.press('Down', 'Down', inRussian('ctrl', 'v'));
    await expectPremium(page, '6 000,00 ₽');
    expect(await field(page, 'Объект 3 · Наименование').inputValue()).toBe('=Дом');
  });

  test('every item of the menu does what it says', async () => {
    const desk = await deskForTest();
    const app = await launchSetUp(desk);
    const { page, chooseFromMenu } = app;
    const screens = {
      v: ['archive', 'overview', 'portfolios', 'tariffs', 'base-rates'],
      f: ['products', 'verify', 'settings/care', 'settings'],
    };
    for (const [menu, routes] of Object.entries(screens)) {
      for (const [index, route] of routes.entries()) {
        await chooseFromMenu(menu, index + 1);
        await page.waitForURL(`**/#/${route}`);
      }
    }

    await openDraftIn(app, INTERRUPTION);
    const insured = field(page, 'Insured');
    const EDIT = { undo: 1, redo: 2, cut: 3, copy: 4, paste: 5, selectAll: 6 };
    const edit = async (item: keyof typeof EDIT, text: string) => {
      await chooseFromMenu('e', EDIT[item]);
      await eventually(() => insured.inputValue()).toBe(text);
    };
    await app.click(insured);
    await edit('selectAll', 'ООО «Пример»');
    await edit('copy', 'ООО «Пример»');
    await eventually(desk.clipboard).toBe('ООО «Пример»');
    await edit('cut', '');
    await edit('undo', 'ООО «Пример»');
    await edit('redo', '');
    await edit('paste', 'ООО «Пример»');
    await expectSaved(page);

    const scale = () => eventually(() => page.evaluate(() => devicePixelRatio));
    await chooseFromMenu('v', 6);
    await scale().toBeGreaterThan(1);
    await chooseFromMenu('v', 8);
    await scale().toBe(1);
    await chooseFromMenu('v', 7);
    await scale().toBeLessThan(1);
    await desk.press('ctrl+equal');
    await scale().toBe(1);
    await chooseFromMenu('v', 9);
    await eventually(() => desk.sizeOf(app.window)).toEqual({ width: 1366, height: 768 });
    await desk.press('F11');
    await eventually(async () => (await desk.sizeOf(app.window)).height).toBeLessThan(768);

    await chooseFromMenu('v', 10);
    await page.locator('.client-view').waitFor();
    await chooseFromMenu('v', 1);
    await desk.press('F9');
    await expectSaved(page);

    await chooseFromMenu('h', 1);
    await app.saveAs();
    await eventually(() => readdirSync(desk.documents)).toEqual([expect.stringMatching(/diagnostics/i)]);
    await chooseFromMenu('h', 2);
    expect(await desk.xdotool('getwindowname', await app.dialog())).toBe('About Tarifnik');
    await app.cancel();
    await chooseFromMenu('f', 5);
    expect(await app.exited).toBe(0);
  });

  test.runIf(canRunWith(findProgram('soffice')))('rows copied in LibreOffice Calc are priced in the grid', async () => {
    const desk = await deskForTest();
    const app = await launchSetUp(desk);
    await openDraftIn(app, { ...INTERRUPTION, product: 'property', inputs: {} });

    const book = new ExcelJS.Workbook();
    const sheet = book.addWorksheet('Объекты');
    sheet.addRows([
      ['Объект', 'Вид имущества', 'Страховая сумма', 'Риски'],
      ['Склад "Южный"', 'недвижимое', 8_000_000, 'Пожар; Повреждение водой'],
      ['Станки\nцеха № 2', 'движимое', 1_000_000.5, 'Пожар'],
    ]);
    Object.assign(sheet.getColumn(3), { numFmt: '[$-419]#,##0.00', width: 20 });
    const path = join(desk.documents, 'objects.xlsx');
    await book.xlsx.writeFile(path);
    desk.give(path);
    desk.start(['soffice', '--nologo', '--norestore', '--view', path], { env: { SAL_USE_VCLPLUGIN: 'gen' } });
    const calc = await until('Calc', async () => (await desk.windows('objects.xlsx'))[0]);
    await until('the rows to be copied', async () => {
      // Escape puts away the tip of the day.
      await desk.xdotool('windowactivate', calc, 'key', 'Escape', 'ctrl+Home', 'ctrl+shift+End', 'ctrl+c');
      return /Объект[^]*Станки/.test(await desk.clipboard());
    });

    await desk.xdotool('windowactivate', app.window);
    await app.inFront();
    await app.click(field(app.page, 'Object 1 · Name'));
    await desk.press('ctrl+v');
    await app.page.getByRole('button', { name: 'Insert 2 rows' }).waitFor();
    await desk.press('Return');
    // 8,000,000 × (0.15 + 0.052)% + 1,000,000.50 × 0.20%
    await expectPremium(app.page, '18,160.00 RUB');
    const cells = ['Object 1 · Name', 'Object 2 · Name', 'Object 2 · Sum insured'];
    expect(await Promise.all(cells.map((label) => field(app.page, label).inputValue()))).toEqual([
      'Склад "Южный"',
      'Станки цеха № 2',
      expect.stringMatching(/^1,000,000\.50?$/),
    ]);
  });
});
