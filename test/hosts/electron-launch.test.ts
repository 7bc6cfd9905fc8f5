import { _electron } from 'playwright-core';
import { expect, test } from 'vitest';
import { electronBinary, hasDisplay } from '../../main/hosts/cli/workstation/open-workstation.ts';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { build } from '../../scripts/build.js';
import { temporaryFolder } from '../support/folders.ts';
import { issueExample } from '../support/issue-example.ts';

const executablePath = electronBinary();
const canRun = Boolean(executablePath && hasDisplay()) || Boolean(process.env.TARIFNIK_REQUIRE_ELECTRON);

test.runIf(canRun)('real Electron opens the workstation, which issues a sheet and gives the page no Node', async () => {
  await build();
  const home = temporaryFolder();
  const desktop = await _electron.launch({
    executablePath,
    args: [PACKAGE_ROOT, `--data=${temporaryFolder()}`, '--lang=ru'],
    env: { ...process.env, XDG_STATE_HOME: home, LOCALAPPDATA: home },
    chromiumSandbox: true,
  });
  try {
    const page = await desktop.firstWindow();
    await page.getByRole('heading').first().waitFor();
    expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
    expect(await desktop.evaluate(({ Menu }) => Menu.getApplicationMenu().items[0].label)).toBe('&Файл');

    const sheet = await issueExample((...call) => page.evaluate((args) => window.tarifnik.call(...args), call));
    const start = await page.evaluate(
      async (file) => [...(await window.tarifnik.readFile(file)).value.slice(0, 5)],
      sheet,
    );
    expect(String.fromCharCode(...start)).toBe('%PDF-');
  } finally {
    await desktop.close();
  }
});
