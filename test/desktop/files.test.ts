import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pdfsig } from '../support/keys.ts';
import { canRunWith, findProgram } from '../support/programs.ts';
import { button, eventually, INTERRUPTION } from '../support/quote-screen.ts';
import type { AppWindow } from './harness/app-window.ts';
import { deskForTest, goTo, launchForTest, launchSetUp } from './harness/at-desk.ts';
import { canOpenDesk, type Desk } from './harness/desk.ts';
import { until } from './harness/until.ts';

const ORDER = { request: INTERRUPTION, lang: 'en', premium: '200000.00' } as const;

async function showQuote(app: AppWindow, number?: string) {
  number ??= (await app.call('issuing.issue', ORDER)).number;
  await goTo(app, `quote/${number}`);
  await app.page.locator('.viewer canvas').first().waitFor();
  return number;
}

async function saveSheet(desk: Desk, app: AppWindow, path?: string) {
  await desk.press('ctrl+s');
  await app.saveAs(path);
}

function newFolder(desk: Desk, name: string) {
  const folder = join(desk.home, name);
  mkdirSync(folder);
  desk.give(folder);
  return folder;
}

describe.runIf(canOpenDesk)('files in the real window', () => {
  test('saving starts in the last folder, after a restart too, and in Documents once that folder is gone', async () => {
    const desk = await deskForTest();
    const stick = newFolder(desk, 'Флешка');
    const first = await launchSetUp(desk);
    const number = await showQuote(first);
    await desk.press('ctrl+s');
    await first.cancel();
    await saveSheet(desk, first, join(stick, 'Лист от 01.02'));
    await eventually(() => readdirSync(stick)).toEqual(['Лист от 01.02.pdf']);
    expect(await first.close()).toBe(0);

    const second = await launchForTest(desk, { data: first.data });
    await showQuote(second, number);
    await saveSheet(desk, second);
    await eventually(() => readdirSync(stick)).toContain(`${number} ООО «Пример».pdf`);
    await second.page.getByText('The file is saved.').waitFor();
    expect(readdirSync(desk.documents)).toEqual([]);

    rmSync(stick, { recursive: true });
    await saveSheet(desk, second);
    await eventually(() => readdirSync(desk.documents)).toEqual([`${number} ООО «Пример».pdf`]);
  });

  test('with no printer, Print says so and offers the PDF, whose folder can then be shown', async () => {
    const desk = await deskForTest();
    // Electron hands the folder to xdg-open.
    const [programs, shown] = [newFolder(desk, 'bin'), join(desk.home, 'shown')];
    writeFileSync(join(programs, 'xdg-open'), `#!/bin/sh\nrealpath "$1" > '${shown}'\n`, { mode: 0o755 });
    desk.give(programs);
    const app = await launchSetUp(desk, { env: { PATH: `${programs}:${desk.env.PATH}` } });
    await showQuote(app);
    await app.click(button(app.page, 'Print'));
    await app.click(button(app.page.locator('.toast', { hasText: 'This PC has no printer' }), 'Save PDF'));
    await app.saveAs(join(desk.documents, 'лист.pdf'));
    await app.click(button(app.page, 'Show in folder'));
    await eventually(() => readFileSync(shown, 'utf8')).toBe(`${desk.documents}\n`);
    expect(pdfsig(join(desk.documents, 'лист.pdf'))).toMatchObject([{ valid: true, wholeFile: true }]);
  });

  test('a folder that cannot be written is named, and the open dialog can be cancelled and used again', async () => {
    const desk = await deskForTest();
    const app = await launchSetUp(desk);
    const number = await showQuote(app);
    mkdirSync(join(desk.home, 'Чужая'), { mode: 0o555 });
    await saveSheet(desk, app, join(desk.home, 'Чужая', 'лист.pdf'));
    await app.page.getByRole('alert').getByText('Чужая/лист.pdf').waitFor();
    await saveSheet(desk, app, join(desk.documents, 'лист.pdf'));
    await app.page.getByText('The file is saved.').waitFor();

    await goTo(app, 'verify');
    await app.click(button(app.page, 'Choose a file…'));
    await app.cancel();
    await app.click(button(app.page, 'Choose a file…'));
    await app.open(join(desk.documents, 'лист.pdf'));
    await app.page.getByText(number).first().waitFor();
  });

  test.runIf(canRunWith(findProgram('pcmanfm')))('a sheet dragged from a file manager is verified', async () => {
    const desk = await deskForTest();
    const app = await launchSetUp(desk);
    const number = await showQuote(app);
    await saveSheet(desk, app);
    await app.page.getByText('The file is saved.').waitFor();
    await goTo(app, 'verify');
    const zone = app.page.locator('.drop');
    await app.pointAt(zone);
    const [, x, y] = /x:(\d+) y:(\d+)/.exec(await desk.xdotool('getmouselocation'))!.map(Number);

    desk.start(['pcmanfm', '--no-desktop', desk.documents]);
    const manager = await app.dialog();
    await desk.xdotool('windowsize', '--sync', manager, 500, 300, 'windowmove', manager, 0, 420);
    // Until the manager has drawn its one icon, a drag takes nothing.
    await until('the file to be over the page', async () => {
      await desk.xdotool('mouseup', 1, 'windowactivate', manager, 'mousemove', '--window', manager, 205, 125);
      await desk.xdotool('mousedown', 1);
      for (let step = 0; step < 5; step++) await desk.xdotool('mousemove_relative', 6, 0, 'sleep', 0.05);
      for (let step = 0; step < 10; step++) await desk.xdotool('mousemove', x + step, y, 'sleep', 0.1);
      return app.page.locator('.drop.over').count();
    });
    await desk.xdotool('mouseup', 1);
    await app.page.getByText(number).first().waitFor();
  });
});
