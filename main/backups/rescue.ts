import type { ArchiveProblem } from '../../shared/backups/api.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import { readLedger } from '../archive/ledger.ts';
import { findRecordRow, hasFile, readWholeRecord, type RecordRow } from '../archive/records.ts';
import { listSpareCopies, readSpareCopy } from '../archive/spare-copies.ts';
import type { CheckContext } from './examination.ts';
import { lossesIn, withLosses } from './losses.ts';
import { takeRecords } from './merge.ts';
import { archiveProblem } from './problems.ts';
import { automaticBackups } from './rotation.ts';
import { recordsFoundIn, trailFoundIn, type FoundRecord } from './salvage.ts';
import { copyToStage, stageProblems, withStage } from './staging.ts';

export const countQuotes = (file: ArchiveFile): number =>
  file.read((db) => db.value('SELECT count(*) FROM quotes') ?? 0);

export const holdsSheet = (file: ArchiveFile, hash: string): boolean => file.read((db) => hasFile(db, hash));

export function* spareRecords(live: ArchiveFile): Generator<FoundRecord> {
  for (const copy of listSpareCopies(live.paths)) {
    const record = readSpareCopy(copy);
    if (record) yield { number: record.quote.number, record };
  }
}

const WITH_ADDITIONS = `SELECT id, sheet FROM quotes
  WHERE id IN (SELECT quote FROM answers UNION SELECT quote FROM outcomes UNION SELECT quote FROM notes)`;

/** The answers, outcomes and notes that a sound archive has beside the documents of the one that will replace it. */
export function* laterAdditions(live: ArchiveFile, stage: ArchiveFile): Generator<FoundRecord> {
  for (const { id, sheet } of live.read((db) => db.all<Pick<RecordRow, 'id' | 'sheet'>>(WITH_ADDITIONS))) {
    if (!holdsSheet(stage, sheet)) continue;
    const [record] = live.read((db) =>
      db.all<RecordRow>('SELECT * FROM quotes WHERE id = ?', id).map((row) => readWholeRecord(db, row)),
    );
    if (record) yield { number: record.quote.number, record };
  }
}

/** Adds to the stage all that this PC still has of a damaged archive. Returns what it could find no whole copy of. */
export async function rescue(
  live: ArchiveFile,
  stage: ArchiveFile,
  actor: string,
  context: CheckContext,
): Promise<ArchiveProblem[]> {
  const failed = new Map<string | undefined, ArchiveProblem>();
  const trails = [readLedger(live.paths)];
  const take = async (found: Iterable<FoundRecord>): Promise<void> => {
    const { leftOut } = await takeRecords(stage, found, { actor, purpose: 'rescue' }, context);
    for (const problem of leftOut) failed.set(problem.number, problem);
  };
  const takeRemains = (remains: ArchiveFile): Promise<void> => {
    trails.push(trailFoundIn(remains));
    return take(recordsFoundIn(remains));
  };
  if (live.exists()) {
    await withStage(live, (remains) => {
      live.alone(() => copyToStage(live.paths.database, remains));
      return takeRemains(remains);
    });
  }
  for (const { path } of automaticBackups(live.paths)) {
    const whole = await withStage(live, async (older) => {
      copyToStage(path, older);
      const problems = await stageProblems(older, 'hashes', context);
      await takeRemains(older);
      return problems.length === 0;
    });
    if (whole) break;
  }
  await take(spareRecords(live));

  const lost = stage.read((db) =>
    withLosses(
      [...failed.values()].filter(({ number = '' }) => !findRecordRow(db, number)),
      lossesIn(db, trails),
    ),
  );
  // Release 1.0 kept no ledger, so a spare copy may be the only trace of its quote.
  const isUnnamed = lost.length === 0 && listSpareCopies(live.paths).some(({ sheet }) => !holdsSheet(stage, sheet));
  return isUnnamed ? [archiveProblem('copy-unreadable')] : lost;
}
