import { copyFileSync, existsSync, linkSync } from 'node:fs';
import { basename } from 'node:path';
import type { ArchiveProblem, RestoreReport } from '../../shared/backups/api.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { SIDE_FILES, type ArchiveFile } from '../archive/archive-file.ts';
import { appendEntry } from '../archive/audit-trail.ts';
import { newBackupPath } from '../archive/backup-folder.ts';
import { Connection } from '../archive/database.ts';
import { findRecordRow } from '../archive/records.ts';
import { dropSpareCopies, listSpareCopies, readSpareCopy } from '../archive/spare-copies.ts';
import { moveFile } from '../storage/busy-file.ts';
import { discard, makeFolder, putInPlace, temporaryBeside } from '../storage/write-file.ts';
import { sheetHashes } from './backup.ts';
import { unpackFiles } from './carried-files.ts';
import { checkArchive, unlessDamaged, type Depth } from './check.ts';
import type { CheckContext } from './examination.ts';
import { takeRecords } from './merge.ts';
import { automaticBackups } from './rotation.ts';
import { recordsFoundIn, type FoundRecord } from './salvage.ts';
import { backupDamaged, copyToStage, requireBackup, stageProblems, withStage, type BackupFile } from './staging.ts';

const countQuotes = (file: ArchiveFile): number => file.read((db) => db.value('SELECT count(*) FROM quotes') ?? 0);

function* spareRecords(live: ArchiveFile): Generator<FoundRecord> {
  for (const copy of listSpareCopies(live.paths)) {
    const record = readSpareCopy(copy);
    if (record) yield { number: record.quote.number, record };
  }
}

/** Adds to the stage all that this PC still has of a damaged archive. Returns what it could find no whole copy of. */
async function rescue(
  live: ArchiveFile,
  stage: ArchiveFile,
  actor: string,
  context: CheckContext,
): Promise<ArchiveProblem[]> {
  const failed = new Map<string | undefined, ArchiveProblem>();
  const take = async (found: Iterable<FoundRecord>): Promise<void> => {
    const { leftOut } = await takeRecords(stage, found, { actor, purpose: 'rescue' }, context);
    for (const problem of leftOut) failed.set(problem.number, problem);
  };
  if (live.exists()) {
    await withStage(live, (remains) => {
      live.alone(() => copyToStage(live.paths.database, remains));
      return take(recordsFoundIn(remains));
    });
  }
  for (const { path } of automaticBackups(live.paths)) {
    const whole = await withStage(live, async (older) => {
      copyToStage(path, older);
      const problems = await stageProblems(older, 'hashes', context);
      await take(recordsFoundIn(older));
      return problems.length === 0;
    });
    if (whole) break;
  }
  await take(spareRecords(live));
  return stage.read((db) => [...failed.values()].filter(({ number = '' }) => !findRecordRow(db, number)));
}

/** A link needs no space, which matters on a full disk; FAT and some network drives have none. */
function keepAs(path: string, kept: string): void {
  try {
    linkSync(path, kept);
  } catch {
    const temporary = temporaryBeside(kept);
    try {
      copyFileSync(path, temporary);
      putInPlace(temporary, kept);
    } finally {
      discard(temporary);
    }
  }
}

/** At every moment the archive's name stands for one whole file, old or new. Returns where the old one is kept. */
function replace(live: ArchiveFile, stage: ArchiveFile, damaged: boolean): string | undefined {
  const { database, backups } = live.paths;
  return live.alone(() => {
    const kept = newBackupPath(live.paths, damaged ? 'damaged' : 'before-restore');
    const existed = live.exists();
    const sideFiles = (): string[] => SIDE_FILES.filter((suffix) => existsSync(database + suffix));
    // Opening it undoes a write that a killed process left half done.
    if (existed && sideFiles().length > 0) unlessDamaged(() => new Connection(database).use((db) => db.version()));
    makeFolder(backups);
    if (existed) keepAs(database, kept);
    for (const suffix of sideFiles()) moveFile(database + suffix, kept + suffix);
    // The kept archive has these quotes, and a check would otherwise miss them in the restored one.
    if (!damaged) dropSpareCopies(listSpareCopies(live.paths));
    putInPlace(stage.paths.database, database);
    return existed ? kept : undefined;
  });
}

function quotesOnlyIn(kept: string, live: ArchiveFile): number {
  const hashes = new Connection(kept, { readonly: true }).use(sheetHashes);
  return live.read((db) => hashes.filter((hash) => !db.get('SELECT 1 FROM files WHERE hash = ?', hash)).length);
}

async function isDamaged(live: ArchiveFile, depth: Depth, context: CheckContext): Promise<boolean> {
  return (await checkArchive(live, depth, context)).problems.length > 0;
}

async function putStageInPlace(
  live: ArchiveFile,
  stage: ArchiveFile,
  { actor, damaged, from }: { actor: string; damaged: boolean; from?: BackupFile },
  context: CheckContext,
): Promise<RestoreReport> {
  const restored = countQuotes(stage);
  const lost = damaged ? await rescue(live, stage, actor, context) : [];
  if (!from && countQuotes(stage) === 0) {
    throw new UserError('nothing-to-repair-from', {
      ru: 'На этом компьютере не нашлось ни одного целого расчёта. Архив оставлен как есть: восстановите его из резервной копии.',
      en: 'No whole quote was found on this PC. The archive has been left as it is: restore it from a backup.',
    });
  }
  const carried = from ? stage.read((db) => unpackFiles(db, live.paths.folder)) : { drafts: 0, editions: 0 };
  stage.write((db) => {
    db.run('DELETE FROM carried');
    appendEntry(db, {
      actor,
      action: from ? 'archive-restored' : 'archive-repaired',
      subject: basename(from?.name ?? ''),
    });
  });
  const kept = replace(live, stage, damaged);
  // Another process may have issued a quote into the damaged file while it was being read.
  if (damaged)
    await takeRecords(live, spareRecords(live), { actor, purpose: 'rescue' }, { ...context, step: () => {} });
  const quotes = countQuotes(live);
  return {
    quotes,
    ...carried,
    rescued: damaged ? quotes - restored : 0,
    lost,
    replaced: kept
      ? { name: basename(kept), path: kept, quotesLeftThere: damaged ? 0 : quotesOnlyIn(kept, live) }
      : null,
  };
}

/**
 * Puts a checked backup in the archive's place, and keeps what it replaces. Over a damaged archive nobody means to go
 * back in time, so every later quote that can still be found is added.
 */
export function restoreBackup(
  live: ArchiveFile,
  backup: BackupFile,
  actor: string,
  context: CheckContext,
): Promise<RestoreReport> {
  requireBackup(backup);
  return withStage(live, async (stage) => {
    copyToStage(backup.path, stage);
    const problems = await stageProblems(stage, 'answers', context);
    if (problems.length > 0) throw backupDamaged(backup, problems);
    return putStageInPlace(
      live,
      stage,
      { actor, damaged: await isDamaged(live, 'hashes', context), from: backup },
      context,
    );
  });
}

/** Starts from the newest whole automatic backup, which keeps the audit trail up to that day, or else from nothing. */
export async function repairArchive(live: ArchiveFile, actor: string, context: CheckContext): Promise<RestoreReport> {
  if (!(await isDamaged(live, 'signatures', context))) {
    throw new UserError('nothing-to-repair', {
      ru: 'Файл архива цел, чинить нечего.',
      en: 'The archive file is whole; there is nothing to repair.',
    });
  }
  const order = { actor, damaged: true };
  for (const { path } of automaticBackups(live.paths)) {
    const report = await withStage(live, async (stage) => {
      copyToStage(path, stage);
      const problems = await stageProblems(stage, 'answers', context);
      return problems.length === 0 ? putStageInPlace(live, stage, order, context) : undefined;
    });
    if (report) return report;
  }
  return withStage(live, (stage) => putStageInPlace(live, stage, order, context));
}
