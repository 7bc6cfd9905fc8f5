import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { ArchiveFile } from '../../main/archive/archive-file.ts';
import { keptBackups } from '../../main/archive/backup-folder.ts';
import { Connection } from '../../main/archive/database.ts';
import { MIGRATIONS } from '../../main/archive/migrations.ts';
import { findRecordRow, readFile } from '../../main/archive/records.ts';
import { officePc, overwrite, REQUEST } from '../archive/office-pc.ts';
import { CLI } from '../support/cli.ts';
import { runUntil, type Moment } from './killing.ts';
import { LATER_MIGRATIONS } from './later-release.ts';

export const WORKS = ['issuing', 'migrating', 'restoring', 'restoring over damage'] as const;
type Work = (typeof WORKS)[number];
type Sheets = Map<string, Buffer>;

function assertHolds(db: Connection, sheets: Sheets) {
  assert.equal(db.value('PRAGMA integrity_check'), 'ok');
  for (const [number, sheet] of sheets) {
    const row = findRecordRow(db, number);
    assert(row && readFile(db, row.sheet).equals(sheet), `Quote ${number} was acknowledged and is not whole`);
  }
}

/** An installation with two quotes in a backup and two after it, put back before each round. */
async function prepare(folder: string) {
  const pc = await officePc(folder);
  const sheets: Sheets = new Map();
  const issue = () => pc.issue().then(({ number, sheet }) => sheets.set(number, sheet));
  await issue().then(issue);
  const backup = await pc.backup();
  await issue().then(issue);
  const [pristine, request, out] = ['pristine', 'request.json', 'sheet.pdf'].map((name) => join(folder, name));
  cpSync(pc.data, pristine!, { recursive: true });
  writeFileSync(request!, JSON.stringify(REQUEST));

  const assertSound = async (expected: Sheets) => {
    assert.deepEqual(await pc.problems(), []);
    pc.archive.file.read((db) => assertHolds(db, expected));
  };
  const rounds: Record<Work, { args: string[]; before?(): void; after(stdout: string): Promise<void> }> = {
    issuing: {
      args: [CLI, 'issue', request!, '--out', out!, '--json'],
      before: () => rmSync(out!, { force: true }),
      async after(stdout) {
        await assertSound(sheets);
        const [added, ...others] = pc.numbers().filter((number) => !sheets.has(number));
        assert.deepEqual(others, []);
        if (stdout.endsWith('\n')) assert.equal(added, JSON.parse(stdout).number);
        // A sheet that reached the user is an acknowledgement too.
        if (existsSync(out!)) assert(added && pc.archive.sheet(added).equals(readFileSync(out!)));
        await pc.issue();
      },
    },
    migrating: {
      args: [join(import.meta.dirname, 'later-release.ts'), pc.data],
      async after() {
        new ArchiveFile(pc.data, LATER_MIGRATIONS).read((db) => {
          assertHolds(db, sheets);
          assert.equal(db.value('SELECT count(*) FROM record_copies'), sheets.size);
        });
        const versions = keptBackups(pc.archive.file.paths).map(({ path }) =>
          new Connection(path).use((db) => (assertHolds(db, sheets), db.version(LATER_MIGRATIONS))),
        );
        assert.deepEqual(new Set(versions), new Set([MIGRATIONS.length, MIGRATIONS.length + 1]));
      },
    },
    restoring: {
      args: [CLI, 'restore', backup],
      async after() {
        assert.deepEqual(await pc.problems(), []);
        if (pc.numbers().length !== sheets.size) {
          assert.equal(pc.numbers().length, 2);
          await pc.merge(keptBackups(pc.archive.file.paths).find(({ kind }) => kind === 'before-restore')!.path);
        }
        await assertSound(sheets);
      },
    },
    'restoring over damage': {
      args: [CLI, 'restore', backup],
      before: () => overwrite(pc.database, 0, 4096),
      async after() {
        if ((await pc.problems()).length > 0) await pc.restore(backup);
        await assertSound(sheets);
      },
    },
  };

  return async (work: Work, moment?: Moment) => {
    rmSync(pc.data, { recursive: true });
    cpSync(pristine!, pc.data, { recursive: true });
    rounds[work].before?.();
    const run = await runUntil(rounds[work].args, pc.data, moment);
    assert(run.killed || run.status === 0, run.stderr);
    const midWrite = existsSync(`${pc.database}-journal`);
    await rounds[work].after(run.stdout);
    return { ...run, midWrite };
  };
}

/** Kills real processes with SIGKILL, and throws unless every acknowledged quote is whole after each. */
export async function* killRounds(folder: string, works: readonly Work[], count: number, seed: number) {
  const play = await prepare(folder);
  const changes = new Map<Work, number>();
  const draws = fc.noBias(fc.record({ share: fc.nat(999), delay: fc.constantFrom(0, 0, 0, 1, 3, 10, 40) }));
  let round = 0;
  for (const { share, delay } of await fc.sample(draws, { seed, numRuns: count * 20 })) {
    const work = works[round % works.length]!;
    if (!changes.has(work)) changes.set(work, (await play(work)).changes);
    const { killed, midWrite } = await play(work, {
      changes: 1 + Math.floor((changes.get(work)! * share) / 1000),
      delay,
    });
    // A process that ended before its moment is checked all the same, but is not a round.
    if (!killed) continue;
    yield { work, midWrite };
    if (++round === count) return;
  }
}
