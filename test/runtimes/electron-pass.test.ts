import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { describe, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { SAY_RUNTIME } from './runtimes.ts';

// Only the `electron` project has this file. Were any of these plain Node, that pass would prove nothing.
describe('in the pass on Electron’s Node', () => {
  test('the tests run under Electron', () => {
    expect(process.versions.electron).toMatch(/^\d+\./);
  });

  test('so do their worker threads', async () => {
    const code = `require('node:worker_threads').parentPort.postMessage(process.versions.electron)`;
    expect(await once(new Worker(code, { eval: true }), 'message')).toEqual([expect.stringMatching(/^\d+\./)]);
  });

  test('so does the command line that they start', async () => {
    const { status, stderr } = await runCli(['products'], { data: temporaryFolder(), env: SAY_RUNTIME });
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^Electron /)]);
  });
});
