import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { keptBackups } from '../../main/archive/backup-folder.ts';
import { build } from '../../scripts/build.js';
import { officePc, REQUEST } from '../archive/office-pc.ts';
import { startHost } from '../support/browser-host.ts';
import { PASSPHRASE, runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';

beforeAll(() => build(['renderer']));

/** Issues quotes in the running app, one after another, for as long as the other work goes on. */
async function whileAppIssues<Outcome>(data: string, work: () => Promise<Outcome>) {
  const host = await startHost({ data });
  try {
    await host.call('signing.unlock', { passphrase: PASSPHRASE });
    const issue = async () =>
      (await host.call('issuing.issue', { request: REQUEST, lang: 'ru', premium: '168000.00' })).number;
    const acknowledged = [await issue()];
    let running = true;
    const outcome = work().finally(() => (running = false));
    while (running) acknowledged.push(await sleep(50).then(issue));
    acknowledged.push(await issue());
    return { acknowledged, outcome: await outcome };
  } finally {
    await host.stop();
  }
}

test('the app and the command line issue and back up at once, and every quote is kept', async () => {
  const folder = temporaryFolder();
  const pc = await officePc(folder);
  const [request, backup] = [join(folder, 'request.json'), join(folder, 'usb.tarifnik')];
  writeFileSync(request, JSON.stringify(REQUEST));
  const issue = (place: number) => runCli(['issue', request, '--out', join(folder, `${place}.pdf`), '--json'], pc);
  const { acknowledged, outcome } = await whileAppIssues(pc.data, () =>
    Promise.all([runCli(['backup', backup], pc), issue(1), issue(2), issue(3)]),
  );

  expect(outcome.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  const fromCommands = outcome.slice(1).map(({ json }) => json()[0].number);
  expect(pc.numbers().sort()).toEqual([...acknowledged, ...fromCommands].sort());
  expect(await pc.problems()).toEqual([]);
  expect(await pc.merge(backup)).toMatchObject({ added: 0, leftOut: [] });
});

test('a restore under a running app loses no quote: each is in the new archive or in the kept one', async () => {
  const pc = await officePc(temporaryFolder());
  const backup = await pc.backup();
  const { acknowledged, outcome } = await whileAppIssues(pc.data, () => runCli(['restore', backup], pc));

  expect(outcome.status).toBe(0);
  expect(pc.numbers()).toContain(acknowledged.at(-1));
  expect(pc.numbers()).not.toContain(acknowledged[0]);
  await pc.merge(keptBackups(pc.archive.file.paths).find(({ kind }) => kind === 'before-restore')!.path);
  expect(pc.numbers().sort()).toEqual(acknowledged.sort());
  expect(await pc.problems()).toEqual([]);
});
