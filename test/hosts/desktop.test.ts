import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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
  test('the sandbox is forced on, unless the AppImage has found that the system allows none', async () => {
    const { standIn, window } = await launch();
    expect([standIn.sandboxed, window.options.webPreferences.devTools]).toEqual([true, false]);
    await quit();
    const fallback = await launch({ switches: { 'no-sandbox': '' } });
    expect(fallback.standIn.sandboxed).toBeUndefined();
    expect(fallback.window.options.webPreferences).toMatchObject({ contextIsolation: true, nodeIntegration: false });
  });

  test.skipIf(process.platform === 'win32')('the portable build lets the sandbox read its folder', async () => {
    const [windows, stick] = [temporaryFolder(), temporaryFolder()];
    mkdirSync(join(windows, 'System32'));
    writeFileSync(join(windows, 'System32', 'icacls.exe'), '#!/bin/sh\necho "$@" > "$0.args"', { mode: 0o755 });
    vi.stubEnv('SystemRoot', windows).stubEnv('PORTABLE_EXECUTABLE_DIR', stick);
    const chdir = vi.spyOn(process, 'chdir').mockReturnValue();
    await launch();
    expect(chdir).toHaveBeenCalledWith(stick);
    expect(readFileSync(join(windows, 'System32', 'icacls.exe.args'), 'utf8')).toBe(
      `${dirname(process.execPath)} /grant *S-1-15-2-2:(OI)(CI)(RX)\n`,
    );
  });

  test('the window is shown though `ready-to-show` never comes', async () => {
    expect((await launch()).window.shown).toBe(true);
  });

  test.each([
    [[true, ''], { ok: true }],
    [[false, 'Print job canceled'], { ok: true }],
    [[false, 'Print job failed'], { failure: { code: 'not-printed' } }],
    [[false, 'Invalid printer settings'], { failure: { code: 'not-printed' } }],
  ])('with a printer, printing that ends in %j answers %j', async (printOutcome, answer) => {
    const { bridge } = await launch({ printers: [{ name: 'Office' }], printOutcome });
    expect(await bridge.print()).toMatchObject(answer);
  });

  test('as Windows logs off, an idle window keeps its place and holds nothing up', async () => {
    const { window, isPrevented, data, home } = await launch();
    expect(isPrevented(window, 'query-session-end')).toBe(false);
    await quit();
    expect((await launch({ data, home })).window.options).toMatchObject(window.bounds);
  });

  test('as Windows logs off, the page is told to save, and work under way is finished first', async () => {
    const { window, bridge, isPrevented, exited, data } = await launch();
    const heard = [];
    bridge.onMenu((command) => heard.push(command));
    const saving = bridge.call('drafts.create', { request: { product: 'property' } });
    expect(isPrevented(window, 'query-session-end')).toBe(true);
    expect([heard, await saving, await exited]).toMatchObject([['save-work'], { ok: true }, [0]]);
    expect((await (await launch({ data })).bridge.call('drafts.list', {})).value).toHaveLength(1);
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
    expect(standIn.handlers.size).toBe(6);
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

  test('the menu speaks the system’s language, and follows the setting', async () => {
    const { standIn, bridge } = await launch({ languages: ['ru-RU', 'en-US'] });
    const titles = () => standIn.menu.map(({ label }) => label);
    expect(titles()).toEqual(['&Файл', '&Правка', '&Вид', '&Справка']);
    await bridge.call('settings.change', { lang: 'en' });
    expect(titles()).toEqual(['&File', '&Edit', '&View', '&Help']);
  });

  test('a failed save leaves nothing behind, and an added ending replaces no file', async () => {
    const { standIn, bridge } = await launch();
    const folder = temporaryFolder();
    const { value: file } = await bridge.offerFile(new File(['a;b'], 'портфель.csv'));
    mkdirSync((standIn.saveAs = join(folder, 'папка.csv')));
    expect(await bridge.saveFile(file)).toMatchObject({ failure: { code: 'file-unwritable' } });

    writeFileSync(join(folder, 'копия.csv'), 'older');
    standIn.saveAs = join(folder, 'копия');
    expect(await bridge.saveFile(file)).toEqual({ ok: true, value: true });
    expect(readFileSync(join(folder, 'копия.csv'), 'utf8')).toBe('older');
    expect(readdirSync(folder).sort()).toEqual(['копия', 'копия.csv', 'папка.csv']);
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

  test('the window reopens on a second monitor, unless that monitor is gone', async () => {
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
