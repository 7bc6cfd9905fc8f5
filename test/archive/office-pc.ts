import { closeSync, mkdirSync, openSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Archive } from '../../main/archive/archive.ts';
import type { Signer } from '../../main/signing/signer.ts';
import { splitSignature } from '../../main/tariffs/editions/signed-file.ts';
import { signAnswer } from '../../main/verification/approval/sign-answer.ts';
import { inspectSheet } from '../../main/verification/inspect-sheet.ts';
import { backUp, check, merge, restore } from '../../main/workstation/backups/backups.ts';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { openServices } from '../../main/workstation/services.ts';
import { candidateOf } from '../../main/workstation/tariffs/candidate.ts';
import { installEdition } from '../../main/workstation/tariffs/install.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { installTestKey } from '../support/keys.ts';
import { HALF_YEAR } from '../support/requests.ts';

export const REQUEST = HALF_YEAR;
export const REFERRED = { overrides: { term: { value: '0.65', reason: 'Сезонное производство' } } };

const at = (path: string) => ({ path, name: path });

/** One installation with a key, working in this process. Its data folder and its backups are inside `folder`. */
export async function officePc(folder: string, name = 'Андеррайтер Образцов') {
  const data = join(folder, 'data');
  mkdirSync(folder, { recursive: true });
  const services = openServices(data, { threads: false });
  const signer = await installTestKey(services.keys, name);
  const archive = new Archive(data);
  return {
    data,
    services,
    archive,
    drafts: services.drafts,
    signer,
    database: archive.file.paths.database,
    async issue(changes: object = {}, order: object = {}) {
      const { quote, sheet } = await issueQuote(
        { request: { ...REQUEST, ...changes }, lang: 'ru', ...order },
        services,
      );
      return { number: quote.number, quote: archive.quote(quote.number), sheet: Buffer.from(sheet) };
    },
    async answer(number: string, approver: Signer, decision: 'approved' | 'declined' = 'approved') {
      const sheet = await signAnswer({
        sheet: archive.sheet(number),
        decision,
        comment: 'Да',
        lang: 'ru',
        signer: approver,
      });
      archive.recordAnswer(number, inspectSheet(sheet).answer!, sheet, approver.chain);
      return Buffer.from(sheet);
    },
    /** As the page calls it. */
    async call(method: string, input: object = {}) {
      const reply = await createDispatcher(services)(method, input);
      if (!reply.ok) throw new UserError(reply.failure.code, reply.failure.text);
      return reply.value;
    },
    install: (source: string) => installEdition(candidateOf(splitSignature(source), 'file'), true, services),
    trust: ({ chain }: Signer) => services.trust.add(chain[0]!, 'signer'),
    async backup(path = join(folder, `${crypto.randomUUID()}.tarifnik`)) {
      await backUp(path, services);
      return path;
    },
    loseDatabase: () => rmSync(archive.file.paths.database),
    rows: () => archive.search({ limit: 1000 }).rows,
    numbers: () => archive.search({ limit: 1000 }).rows.map(({ number }) => number),
    check: () => check(services),
    problems: async () => (await check(services)).problems.map(({ code, number }) => [code, number].join(' ').trim()),
    restore: (path: string) => restore(at(path), services),
    repair: () => restore(undefined, services),
    merge: (path: string, salvage = false) => merge({ backup: at(path), salvage }, services),
  };
}

/** Edits a file as someone with an SQLite tool could: lifts the guards, and puts them back afterwards. */
export function tamper(path: string, sql: string) {
  const db = new Database(path);
  const guards = db.prepare(`SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'`).all() as Record<
    string,
    string
  >[];
  db.exec('PRAGMA foreign_keys = OFF');
  db.exec([...guards.map(({ name }) => `DROP TRIGGER ${name}`), sql, ...guards.map((guard) => guard.sql)].join(';'));
  db.close();
}

export function overwrite(path: string, offset: number, length: number) {
  const file = openSync(path, 'r+');
  writeSync(file, Buffer.alloc(length, 0xa5), 0, length, offset);
  closeSync(file);
}

export const failureCode = (code: string) => ({ failure: { code } });
