import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PASSPHRASE, runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { pdfsig } from '../support/keys.ts';
import { button, eventually, expectPremium, field } from '../support/quote-screen.ts';
import { deskForTest, launchForTest } from './harness/at-desk.ts';
import { canOpenDesk } from './harness/desk.ts';

test.runIf(canOpenDesk)(
  'a new user fills in a quote, signs it and saves it; pdfsig and the command line accept the work',
  async () => {
    const desk = await deskForTest();
    const app = await launchForTest(desk, { lang: 'ru' });
    const { page, data } = app;
    await eventually(() => desk.xdotool('getwindowname', app.window)).toBe('Тарифник');

    await app.fill(field(page, 'Страховщик'), 'АО Страховщик-Пример');
    await app.fill(field(page, 'Ваше имя'), 'Андеррайтер Образцов');
    await desk.press('Return');
    for (const place of [0, 1]) await app.fill(page.locator('input[type=password]').nth(place), PASSPHRASE);
    await desk.press('Return');

    await app.click(button(page, 'Перерыв в производстве'));
    await app.fill(field(page, 'Страхователь'), 'ООО Пример');
    await app.fill(field(page, 'Начало срока'), '01.01.2027');
    await app.fill(field(page, 'Окончание срока'), '31.12.2027');
    await app.fill(field(page, 'Страховая сумма'), '50000000');
    await app.click(field(page, 'Постоянные текущие расходы, неизбежные в период перерыва'));
    await app.click(field(page, 'Недополученная прибыль'));
    // 50,000,000 × (0.21 + 0.19)%
    await expectPremium(page, '200 000,00 ₽');

    await desk.press('ctrl+Return');
    await page.locator('.viewer canvas').first().waitFor();
    await app.click(button(page, 'Подписать и выпустить'));
    await button(page, 'Готово').waitFor();
    await app.click(button(page, 'Сохранить PDF'));
    await app.saveAs();
    await page.getByText('Файл сохранён.').waitFor();
    expect(await app.close()).toBe(0);

    const [sheet, ...others] = readdirSync(desk.documents);
    expect([sheet, others]).toEqual([expect.stringMatching(/ ООО Пример\.pdf$/), []]);
    const saved = join(desk.documents, sheet);
    expect(pdfsig(saved)).toMatchObject([{ name: 'Андеррайтер Образцов', valid: true, wholeFile: true }]);

    const [backup, headOffice] = [join(temporaryFolder(), 'копия.tarifnik'), temporaryFolder()];
    for (const [args, folder] of [
      [['verify', saved], data],
      [['check'], data],
      [['backup', backup], data],
      [['merge', backup], headOffice],
      [['check'], headOffice],
    ]) {
      const { status, stdout, stderr } = await runCli(args, { data: folder });
      expect(status, `${args[0]}: ${stdout}${stderr}`).toBe(0);
    }
    const listed = await runCli(['list', '--json'], { data: headOffice });
    expect(listed.json()).toMatchObject([
      { number: sheet.split(' ')[0], insured: { name: 'ООО Пример' }, premium: '200000.00' },
    ]);
  },
);
