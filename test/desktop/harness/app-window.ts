import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { attachTo, DEBUGGING, debuggingAddress } from './attach.ts';
import type { Desk } from './desk.ts';
import { nativeControls } from './native-controls.ts';
import { until } from './until.ts';

export interface Launch {
  /** An empty folder in the user's home by default. */
  data?: string;
  lang?: 'ru' | 'en';
  args?: string[];
  env?: Record<string, string>;
  /** A program to run the app under, with its arguments. */
  under?: string[];
}

/** Starts the packed app at a desk. The page is read over CDP; the keys and the mouse are the display's own. */
export async function launchApp(desk: Desk, { lang = 'en', args = [], env, under = [], ...given }: Launch = {}) {
  const data = given.data ?? mkdtempSync(join(desk.home, 'данные '));
  desk.give(data);
  const command = [...under, desk.program, `--data=${data}`, `--lang=${lang}`, DEBUGGING, ...args];
  const child = desk.start(command, { stdio: ['ignore', 'ignore', 'pipe'], env });
  const exited = new Promise<number | null>((resolve) => child.once('exit', resolve));
  const address = await debuggingAddress(child);
  const attached = await attachTo(address);
  const { page } = attached;
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));

  const active = () => desk.xdotool('getactivewindow');
  const window = await until('the window', async () => {
    const id = await active();
    return /Tarifnik|Тарифник/.test(await desk.xdotool('getwindowname', id)) ? id : undefined;
  });
  const inFront = () =>
    until('the window to be in front', async () => (await active()) === window && page.evaluate('document.hasFocus()'));

  /** Moves the mouse onto an element. The page fills the window below the menu bar. */
  async function pointAt(target: Locator) {
    await target.scrollIntoViewIfNeeded();
    await until(`the mouse to reach ${target}`, async () => {
      const box = (await target.boundingBox())!;
      const [scale, pageHeight] = await page.evaluate(() => [devicePixelRatio, innerHeight] as const);
      const x = (box.x + box.width / 2) * scale;
      const y = (await desk.sizeOf(window)).height - (pageHeight - box.y - box.height / 2) * scale;
      for (const shift of [1, 0])
        await desk.xdotool('mousemove', '--window', window, Math.round(x + shift), Math.round(y));
      return target.evaluate((element) => element.matches(':hover:not(:disabled)'));
    });
  }
  async function click(target: Locator) {
    await pointAt(target);
    await desk.xdotool('click', 1);
  }

  return {
    ...attached,
    ...nativeControls(desk, window, inFront),
    ...{ address, data, window, exited, faults, inFront, pointAt, click, pid: child.pid! },
    /** Clicks a field and types over what it holds. */
    async fill(target: Locator, text: string) {
      await click(target);
      await until(`${target} to take the focus`, () => target.evaluate((element) => element.matches(':focus')));
      await desk.press('ctrl+a');
      await desk.type(text);
    },
    /** Brings a maximised window down by the button in its title bar. */
    async restore() {
      const screen = parseInt(await desk.xdotool('getdisplaygeometry'));
      const width = async () => (await desk.sizeOf(window)).width;
      await until('the window to be maximised', async () => (await width()) >= screen);
      await desk.xdotool('mousemove', screen - 26, 9, 'click', 1);
      await until('the window to be smaller than the screen', async () => (await width()) < screen);
    },
    async resize(width: number, height: number, [x, y] = [0, 0]) {
      await desk.xdotool('windowsize', window, width, height, 'windowmove', window, x, y);
      await page.waitForFunction((wanted) => Math.round(innerWidth * devicePixelRatio) === wanted, width);
    },
    /** Closes the window as its own button does, and gives the app's exit status. */
    async close() {
      await desk.press('alt+F4');
      return exited;
    },
    async kill() {
      desk.end(child);
      await exited;
    },
  };
}

export type AppWindow = Awaited<ReturnType<typeof launchApp>>;
