import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { build } from '../../scripts/build.js';
import { temporaryFolder } from '../support/folders.ts';

beforeAll(() => build(['renderer']));

let quit = async () => {};
afterEach(async () => {
  await quit();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

async function launch({ data = temporaryFolder(), home = temporaryFolder(), ...given } = {}) {
  vi.resetModules();
  const electron = await import('../support/electron-stand-in.js');
  vi.doMock('electron', () => electron);
  vi.stubEnv('XDG_STATE_HOME', home).stubEnv('LOCALAPPDATA', home);
  const { app } = electron;
  const standIn = Object.assign(electron.standIn, given);
  const exited = once(app, 'exited');
  await import('../../main/hosts/electron/preload.ts');
  const { startDesktop } = await import('../../main/hosts/electron/desktop.ts');
  // The host's last resort would hide a test's own failures.
  vi.spyOn(process, 'on').mockReturnValueOnce(process);
  await startDesktop(['--some-chromium-switch', `--data=${data}`]);
  quit = async () => {
    app.quit();
    await exited;
  };
  return { ...electron, data, home, exited, window: standIn.windows[0], bridge: standIn.tarifnik };
}

describe('the desktop host, on a stand-in for Electron', () => {
  test('the page is isolated and sandboxed, and gets only the bridge', async () => {
    const { standIn, window, bridge, data } = await launch();
    expect(standIn.sandboxed).toBe(true);
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      devTools: false,
    });
    expect(Object.keys(bridge)).toEqual(['call', 'offerFile', 'readFile', 'saveFile', 'onMenu']);
    expect(await bridge.call('app.info', {})).toMatchObject({ ok: true, value: { dataFolder: data } });
    expect(await bridge.call('settings.change', { theme: 7 })).toMatchObject({ failure: { code: 'invalid-call' } });
  });

  test('a message from another window, frame or address is refused', async () => {
    const { standIn, window } = await launch();
    const [sender, url] = [window.webContents, 'app://tarifnik/#/archive'];
    const strangers = [
      { sender: {}, senderFrame: { url, parent: null } },
      { sender, senderFrame: null },
      { sender, senderFrame: { url, parent: {} } },
      { sender, senderFrame: { url: 'app://tarifnik.example/', parent: null } },
    ];
    expect(standIn.handlers.size).toBe(4);
    for (const handler of standIn.handlers.values()) {
      for (const event of strangers) expect(() => handler(event, 'app.info', '{}')).toThrow('not from');
    }
    const own = await standIn.handlers.get('tarifnik:call')({ sender, senderFrame: { url } }, 'app.info', '{}');
    expect(JSON.parse(own).ok).toBe(true);
  });

  test('the page cannot navigate, open a window, gain a permission or reach a network', async () => {
    const { standIn, window, isPrevented } = await launch();
    const navigates = (url) => !isPrevented(window.webContents, 'will-frame-navigate', { url, isMainFrame: true });
    const loads = (url) => new Promise((resolve) => standIn.filterRequest({ url }, ({ cancel }) => resolve(!cancel)));
    for (const url of ['https://example.com/', 'file:///sheet.pdf', 'app://tarifnik.example/']) {
      expect([url, navigates(url), await loads(url)]).toEqual([url, false, false]);
    }
    expect(navigates('app://tarifnik/')).toBe(true);
    for (const url of ['app://tarifnik/assets/a.js', 'blob:app://tarifnik/1']) expect(await loads(url)).toBe(true);
    expect(standIn.openWindow()).toEqual({ action: 'deny' });
    expect(standIn.checkPermission(null, 'geolocation')).toBe(false);
    expect(await new Promise((decide) => standIn.requestPermission(null, 'media', decide))).toBe(false);
    expect(standIn.dictionaries).toEqual([]);
  });

  test('only the bundle is served, under the content security policy', async () => {
    const { standIn, window } = await launch();
    const page = standIn.serve({ url: window.url });
    expect(await page.text()).toMatch(/<!doctype html>/i);
    expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'; script-src 'self';");
    for (const url of ['app://tarifnik/..%2f..%2fpackage.json', 'app://other/']) {
      expect(standIn.serve({ url }).status).toBe(404);
    }
  });

  test('the menu speaks the system’s language, follows the setting, and reaches the page', async () => {
    const { standIn, bridge } = await launch({ languages: ['ru-RU', 'en-US'] });
    const titles = () => standIn.menu.map(({ label }) => label);
    expect(titles()).toEqual(['&Файл', '&Правка', '&Вид', '&Справка']);
    await bridge.call('settings.change', { lang: 'en' });
    expect(titles()).toEqual(['&File', '&Edit', '&View', '&Help']);

    const heard = [];
    const stop = bridge.onMenu((...values) => heard.push(values));
    standIn.menu[0].submenu[0].click();
    stop();
    standIn.menu[0].submenu[0].click();
    expect(heard).toEqual([['new-quote']]);
  });

  test('a picked file is copied in, and saved whole where the user says', async () => {
    const { standIn, bridge } = await launch();
    const folder = temporaryFolder();
    const picked = new File([], 'портфель 2027.csv');
    standIn.pathsOfFiles.set(picked, join(folder, picked.name));
    writeFileSync(join(folder, picked.name), 'a;b');
    const { value: file } = await bridge.offerFile(picked);
    expect(await bridge.saveFile(file)).toEqual({ ok: true, value: false });
    expect(standIn.saveOptions.defaultPath).toBe('портфель 2027.csv');

    standIn.saveAs = join(folder, 'копия.csv');
    expect(await bridge.saveFile(file)).toEqual({ ok: true, value: true });
    expect(readFileSync(standIn.saveAs, 'utf8')).toBe('a;b');

    mkdirSync((standIn.saveAs = join(folder, 'папка')));
    expect(await bridge.saveFile(file)).toMatchObject({ failure: { code: 'file-unwritable' } });
    await quit();
    expect(readdirSync(folder).sort()).toEqual(['копия.csv', 'папка', 'портфель 2027.csv']);
  });

  test('no file can be saved over the archive', async () => {
    const { standIn, bridge, data } = await launch();
    await bridge.call('drafts.create', { request: { product: 'property' } });
    standIn.saveAs = join(data, 'archive.sqlite');
    const { value: file } = await bridge.call('app.diagnostics', {});
    expect(await bridge.saveFile(file)).toMatchObject({ failure: { code: 'archive-own-file' } });
    expect((await bridge.call('drafts.list', {})).value).toHaveLength(1);
  });

  test('a dropped folder is refused by name, and a file with no path is taken by its bytes', async () => {
    const { standIn, bridge } = await launch();
    const dropped = new File([], 'Листы');
    standIn.pathsOfFiles.set(dropped, temporaryFolder());
    expect((await bridge.offerFile(dropped)).failure.text.en).toContain('“Листы”: it is a folder');
    const { value: file } = await bridge.offerFile(new File(['abc'], 'a.txt'));
    expect([...(await bridge.readFile(file)).value]).toEqual([97, 98, 99]);
  });

  test('the window reopens where it was, unless that screen is gone', async () => {
    const monitor = [{ x: 1366, y: 0, width: 1920, height: 1040 }];
    const { window, data, home } = await launch({ workAreas: monitor });
    window.bounds = { x: 1500, y: 100, width: 1400, height: 900 };
    window.emit('close');
    await quit();
    expect((await launch({ data, home, workAreas: monitor })).window.options).toMatchObject(window.bounds);
    await quit();
    expect((await launch({ data, home })).window.options).not.toHaveProperty('x');
  });

  test('Chromium’s own files stay out of the data folder', async () => {
    const { standIn, home } = await launch();
    expect(standIn.paths.userData).toContain(home);
    expect(standIn.paths.sessionData).toBe(standIn.paths.userData);
  });

  test('a second launch opens no window, and brings the first to the front', async () => {
    const second = await launch({ isFirstInstance: false });
    expect(await second.exited).toEqual([0]);
    expect([second.window, readdirSync(second.data)]).toEqual([undefined, []]);
    const { app, window } = await launch();
    app.emit('second-instance');
    expect(window.focused).toBe(true);
  });

  test('a page with unsaved changes closes only if the user says so', async () => {
    const { standIn, window, isPrevented } = await launch();
    const closes = () => isPrevented(window.webContents, 'will-prevent-unload');
    expect(closes()).toBe(false);
    standIn.button = 1;
    expect(closes()).toBe(true);
  });

  test('damaged settings do not keep the window from opening', async () => {
    const data = temporaryFolder();
    writeFileSync(join(data, 'settings.json'), '{');
    const { bridge } = await launch({ data });
    expect(await bridge.call('settings.read', {})).toMatchObject({ failure: { code: 'settings-damaged' } });
  });
});
