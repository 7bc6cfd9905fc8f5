import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { button, eventually, expectSaved, field, INTERRUPTION } from '../support/quote-screen.ts';
import { sidewaysOverflow } from '../support/screen-checks.ts';
import { deskForTest, goTo, launchForTest, launchSetUp, openDraftIn } from './harness/at-desk.ts';
import { attachTo } from './harness/attach.ts';
import { canOpenDesk } from './harness/desk.ts';

describe.runIf(canOpenDesk)('the real window', () => {
  test('keeps what was typed just before it was closed or told to stop, in a quote and in the settings', async () => {
    const desk = await deskForTest();
    const first = await launchSetUp(desk);
    const { data } = first;
    const id = await openDraftIn(first, INTERRUPTION);
    const typed = async (app: typeof first, label: string, text: string) => {
      await app.fill(field(app.page, label), text);
      await app.page.waitForFunction((value) => document.activeElement.value === value, text);
    };
    await typed(first, 'Insured', 'ООО Последнее слово');
    expect(await first.close()).toBe(0);

    const second = await launchForTest(desk, { data });
    await goTo(second, 'settings/insurer');
    await typed(second, 'Insurer’s name', 'АО Новое имя');
    process.kill(second.pid, 'SIGTERM');
    expect(await second.exited).toBe(0);

    const third = await launchForTest(desk, { data });
    expect((await third.call('drafts.read', { id })).options[0].request.insured.name).toBe('ООО Последнее слово');
    expect((await third.call('settings.read')).insurer.name).toBe('АО Новое имя');
  });

  test('asks before closing while a sheet is being signed, and the quote is issued once', async () => {
    const desk = await deskForTest();
    const app = await launchSetUp(desk);
    // A signing program that waits, as one does for a token's PIN.
    const [asked, answered] = [join(desk.home, 'asked'), join(desk.home, 'answered')];
    const script = `touch '${asked}'; until [ -e '${answered}' ]; do sleep 0.1; done; cp '${answered}' "$0"`;
    const externalSigner = { program: '/bin/sh', arguments: ['-c', script, '{output}', '{input}'] };
    await app.call('settings.change', { externalSigner });
    await openDraftIn(app, INTERRUPTION);
    await app.click(button(app.page, 'Issue…'));
    await app.page.locator('.viewer canvas').first().waitFor();
    await app.click(button(app.page, 'Sign and issue'));
    await eventually(() => existsSync(asked)).toBe(true);

    await desk.press('alt+F4');
    await app.cancel();
    writeFileSync(answered, Buffer.from('06092a864886f70d010702', 'hex'));
    await button(app.page, 'Done').waitFor();
    expect((await app.call('archive.search')).rows).toHaveLength(1);
    expect(await app.call('drafts.list')).toEqual([]);
    expect(await app.close()).toBe(0);
  });

  test('comes back from the taskbar at a second launch, which opens no other', async () => {
    const desk = await deskForTest();
    const app = await launchForTest(desk);
    await desk.xdotool('windowminimize', app.window);
    await eventually(() => desk.windows('Tarifnik')).toEqual([]);
    expect(await once(desk.start([desk.program, `--data=${app.data}`]), 'exit')).toEqual([0, null]);
    await app.inFront();
    expect(await desk.windows('Tarifnik')).toEqual([app.window]);
  });

  test('offers to reopen a crashed page, and comes back to the same draft', async () => {
    const desk = await deskForTest();
    const app = await launchSetUp(desk);
    const id = await openDraftIn(app, INTERRUPTION);
    await app.fill(field(app.page, 'Insured'), 'ООО До сбоя');
    await eventually(async () => JSON.stringify(await app.call('drafts.read', { id }))).toContain('ООО До сбоя');
    await expectSaved(app.page);
    process.kill(await app.pagePid(), 'SIGKILL');
    await app.dialog();
    await desk.press('Return');
    await eventually(() => desk.xdotool('getactivewindow')).toBe(app.window);
    const { page } = await attachTo(app.address);
    expect(await field(page, 'Insured').inputValue()).toBe('ООО До сбоя');
  });

  test('first fills the screen, and then reopens at the size and place where it was left', async () => {
    const desk = await deskForTest();
    const first = await launchForTest(desk);
    const { data } = first;
    const geometry = async ({ window }) => (await desk.xdotool('getwindowgeometry', window)).replace(/.*\n/, '');
    await first.restore();
    await first.resize(900, 560, [130, 90]);
    await first.page.waitForFunction(() => Math.abs(screenX - 130) < 10);
    const left = await geometry(first);
    await first.close();

    // Twice, because a window that shifts by its frame at each launch walks off the screen.
    for (let launch = 0; launch < 2; launch++) {
      const app = await launchForTest(desk, { data });
      await eventually(() => geometry(app)).toBe(left);
      await app.close();
    }
  });

  test('fits a laptop’s screen at 150%, with the premium and the buttons within reach', async () => {
    const desk = await deskForTest();
    const app = await launchSetUp(desk, { lang: 'ru', args: ['--force-device-scale-factor=1.5'] });
    const { page } = app;
    await openDraftIn(app, (await app.call('pricing.example', { product: 'property' }))!);
    await page.locator('output').getByText('₽').waitFor();
    expect(await page.evaluate(() => devicePixelRatio)).toBe(1.5);
    expect(await sidewaysOverflow(page)).toEqual([]);
    await app.pointAt(page.locator('output'));
    await app.click(button(page, 'Выпустить…'));
    await page.locator('.viewer canvas').first().waitFor();
    await app.click(button(page, 'Подписать и выпустить'));
    await button(page, 'Готово').waitFor();

    await app.restore();
    expect((await desk.sizeOf(app.window)).height).toBeLessThan(768);
  });
});
