import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Log } from '../../main/diagnostics/log.ts';
import { Session } from '../../main/hosts/session.ts';
import { temporaryFolder } from '../support/folders.ts';

const CLIENT = 'ООО «Пример»';

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test('a bug is logged with its kind and place, and never with its message', () => {
  const log = new Log(temporaryFolder());
  log.bug(new RangeError(`${CLIENT}\n    at ${CLIENT} (premium:168000:00)`));
  log.bug(new Error('outer', { cause: thrownBy(() => readFileSync(`/${CLIENT}/sheet.pdf`)) }));
  log.bug(thrownBy(() => JSON.parse(CLIENT)));
  log.bug(Object.assign(new Error(), { code: CLIENT }));
  log.bug(CLIENT);
  expect(log.read()).toMatch(/bug RangeError\n {2}at .*diagnostics\/diagnostics\.test\.ts:\d+/);
  expect(log.read()).toContain('caused by Error ENOENT open');
  expect(log.read()).not.toMatch(/Пример|ООО|168000/);
});

test('the log keeps its latest lines, in order, in three files of about 256 KB', () => {
  const data = temporaryFolder();
  const log = new Log(data);
  for (let line = 1; line <= 1200; line++) log.event(`${'.'.repeat(1000)} ${line}`);
  const sizes = readdirSync(join(data, 'logs')).map((name) => statSync(join(data, 'logs', name)).size);
  expect(sizes).toHaveLength(3);
  expect(Math.max(...sizes)).toBeLessThan(258 * 1024);
  const kept = log.read().match(/\d+$/gm).map(Number);
  expect(kept).toEqual(kept.map((_, index) => 1201 - kept.length + index));
  expect(kept.length).toBeGreaterThan(500);
});

test('a log that cannot be written is no failure', () => {
  const data = temporaryFolder();
  writeFileSync(join(data, 'logs'), '');
  expect(() => new Log(data).bug(new Error())).not.toThrow();
});

test('saved diagnostics hold versions and failures, and no client, user or folder', async () => {
  const data = temporaryFolder();
  const session = new Session(data, 'ru');
  await session.callWithJson('settings.change', JSON.stringify({ underwriter: CLIENT }));
  await session.callWithJson(CLIENT, '{}');
  await session.callWithJson('jobs.state', JSON.stringify({ jobId: crypto.randomUUID() }));
  const { value: file } = await session.callWithJson('app.diagnostics', '{}');
  const report = readFileSync(session.services.files.pathOf(file), 'utf8');
  await session.close();
  expect(report).toContain(`Node ${process.versions.node}`);
  expect(report).toContain('jobs.state: unknown-job');
  expect(report).not.toMatch(/[а-я]/i);
});
