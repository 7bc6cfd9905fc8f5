import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { runsOnNeededNode } from '../../bin/bundled-node.js';
import { PACKAGE_ROOT, resourcePath } from '../../main/storage/places.ts';
import { build } from '../../scripts/build.js';
import { startHost } from '../support/browser-host.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { systemNode } from '../support/programs.ts';

const command = [systemNode(), join(PACKAGE_ROOT, 'bin', 'tarifnik.js')];
const data = temporaryFolder();
const example = readFileSync(resourcePath('examples', 'property.json'), 'utf8');

const launch = (args, input = '') =>
  spawnSync(command[0], [command[1], ...args, '--data', data, '--lang', 'en'], { input, encoding: 'utf8' });

test.each([
  ['22.23.2', 'linux', false],
  ['24.0.0', 'linux', true],
  ['22.23.2', 'win32', false],
  ['24.9.5', 'win32', false],
  ['24.13.0', 'win32', false],
  ['24.13.1', 'win32', true],
  ['24.14.0', 'win32', true],
  ['25.2.1', 'win32', false],
  ['25.6.1', 'win32', true],
  ['25.10.0', 'win32', true],
  ['26.0.0-nightly', 'win32', true],
])('Node %s on %s runs every command itself: %s', (version, platform, taken) => {
  expect(runsOnNeededNode(version, platform)).toBe(taken);
});

describe('the built command under the system’s Node', () => {
  beforeAll(() => build());

  test.each([
    [['products', '--json'], ''],
    [['rate', '-'], example],
    [['rate', '-', '--json'], Buffer.from(`\uFEFF${example}`, 'utf16le')],
    [['rate', '-', '--json'], '{ "product": '],
    [['rate', '-', '--json', '--tariff', resourcePath('tariffs', 'property.yaml')], example],
    [['--json', 'rate', '-'], example],
    [['list'], ''],
    [['show', 'NO-SUCH-QUOTE'], ''],
    [['verify', 'no-such-sheet.pdf'], ''],
  ])('%j gives the output and status that the source gives', async (args, input) => {
    const { status, stdout, stderr } = await runCli(args, { data, input });
    expect(stdout + stderr).not.toBe('');
    expect(launch(args, input)).toMatchObject({ status, stdout, stderr });
  });

  test.each(['SIGINT', 'SIGTERM'])('%s stops the workstation cleanly', async (signal) => {
    const host = await startHost({ data, command });
    expect(await host.call('drafts.list')).toEqual([]);
    expect(await host.stop(signal)).toBe(0);
  });

  test('no workstation is left running when the command is killed outright', async () => {
    const host = await startHost({ data, command });
    await host.stop('SIGKILL');
    await expect.poll(host.isAnswering, { timeout: 60_000 }).toBe(false);
  });
});
