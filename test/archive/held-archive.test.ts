import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { Archive } from '../../main/archive/archive.ts';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { openServices } from '../../main/workstation/services.ts';
import { temporaryFolder } from '../support/folders.ts';
import { REQUEST } from './office-pc.ts';
import { sampleQuote } from './sample-quotes.ts';

const HOLD_UNTIL_INPUT_ENDS = `const db = new (require('better-sqlite3'))(process.argv[1]);
  db.exec('BEGIN EXCLUSIVE');
  console.log('held');
  process.stdin.resume().on('end', () => db.close());`;

test('while another process holds the archive, the form is priced and saved before known clients are found', async () => {
  const services = openServices(temporaryFolder(), { threads: true });
  onTestFinished(() => services.close());
  const dispatch = createDispatcher(services);
  new Archive(services.dataFolder).store(sampleQuote());
  const holder = spawn(process.execPath, ['-e', HOLD_UNTIL_INPUT_ENDS, services.archive.paths.database]);
  onTestFinished(() => void holder.kill());
  await once(holder.stdout, 'data');

  const answered: string[] = [];
  const call = (method: string, input: object) => dispatch(method, input).finally(() => answered.push(method));
  const clients = call('archive.clients', { text: 'пример' });
  const priced = await call('pricing.price', { request: REQUEST, lang: 'ru' });
  await call('drafts.create', { request: REQUEST });
  holder.stdin.end();

  expect(priced).toMatchObject({ value: { result: { premium: '168000.00' } } });
  expect(await clients).toEqual({ ok: true, value: [{ name: 'ООО «Пример»', inn: '7701234560' }] });
  expect(answered).toEqual(['pricing.price', 'drafts.create', 'archive.clients']);
});
