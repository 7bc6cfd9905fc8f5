import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { issueExample } from '../support/issue-example.ts';
import { deskForTest, launchForTest } from './harness/at-desk.ts';
import { attachTo, DEBUGGING, debuggingAddress } from './harness/attach.ts';
import { canOpenDesk } from './harness/desk.ts';
import { canPack, packedApp, PLATFORM } from './harness/packed-app.ts';

// The one test here that needs no X display, so it is the one that runs on Windows.

const onWindows = process.platform === 'win32';

/** If the fuses let it count, this would start Node.js in place of the app. */
const env = { ELECTRON_RUN_AS_NODE: '1' };

async function launchOnWindows() {
  const args = [`--data=${temporaryFolder()}`, DEBUGGING];
  const app = spawn(join(await packedApp(), PLATFORM.program), args, {
    env: { ...process.env, ...env, LOCALAPPDATA: temporaryFolder() },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(app, 'exit');
  onTestFinished(async () => void (app.kill(), await exited));
  return attachTo(await debuggingAddress(app));
}

test.runIf(onWindows ? canPack : canOpenDesk)(
  'the packed app opens, issues a sheet and gives its page the bridge and no Node',
  async () => {
    const { page, bridgeCall } = await (onWindows ? launchOnWindows() : launchForTest(await deskForTest(), { env }));
    expect(await page.evaluate('[typeof require, typeof process, Object.keys(tarifnik).join(" ")]')).toEqual([
      'undefined',
      'undefined',
      'call offerFile readFile saveFile showSaved print onMenu',
    ]);
    const start = await page.evaluate(
      async (file) => [...(await window.tarifnik.readFile(file)).value.slice(0, 5)],
      await issueExample(bridgeCall),
    );
    expect(String.fromCharCode(...start)).toBe('%PDF-');
  },
);
