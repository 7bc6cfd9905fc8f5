import { basename } from 'node:path';
import type { RestoreReport } from '../../shared/backups/api.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import { appendEntry } from '../archive/audit-trail.ts';
import { Connection } from '../archive/database.ts';
import { hasFile } from '../archive/records.ts';
import { checkArchive, type Depth } from './check.ts';
import type { CheckContext } from './examination.ts';
import { takeRecords } from './merge.ts';
import { originOf } from './replacing.ts';
import { countQuotes, laterAdditions, rescue, spareRecords } from './rescue.ts';
import { repairFiles, restoreCarried } from './restore-carried.ts';
import { noFiles, type FilesReport } from './restore-files.ts';
import { automaticBackups } from './rotation.ts';
import { backupDamaged, copyToStage, requireBackup, stageProblems, withStage, type BackupFile } from './staging.ts';
import { swapIn } from './swap.ts';

type Rebuilt = Pick<RestoreReport, 'quotes' | 'rescued' | 'lost' | 'replaced'>;

function quotesOnlyIn(kept: string, live: ArchiveFile): string[] {
  const held = new Connection(kept, { readonly: true }).use((db) => [
    ...db.rows<{ number: string; sheet: string }>('quotes', 'number, sheet'),
  ]);
  const lacking = live.read((db) => held.filter(({ sheet }) => !hasFile(db, sheet)));
  return lacking.map(({ number }) => number);
}

async function isDamaged(live: ArchiveFile, depth: Depth, context: CheckContext): Promise<boolean> {
  return (await checkArchive(live, depth, context)).problems.length > 0;
}

/** `beforeSwap` runs once nothing can refuse or cancel the work any more. */
async function putStageInPlace(
  live: ArchiveFile,
  stage: ArchiveFile,
  { actor, damaged, from }: { actor: string; damaged: boolean; from?: BackupFile },
  context: CheckContext,
  beforeSwap: () => void,
): Promise<Rebuilt> {
  const [restored, intake] = [countQuotes(stage), { actor, purpose: 'rescue' } as const];
  if (!damaged) await takeRecords(stage, laterAdditions(live, stage), intake, context);
  const lost = damaged ? await rescue(live, stage, actor, context) : [];
  if (!from && countQuotes(stage) === 0 && (lost.length > 0 || !stage.exists())) {
    throw new UserError('nothing-to-repair-from', {
      ru: 'На этом компьютере не нашлось ни одного целого расчёта. Архив оставлен как есть: восстановите его из резервной копии.',
      en: 'No whole quote was found on this PC. The archive has been left as it is: restore it from a backup.',
    });
  }
  beforeSwap();
  stage.write((db) => {
    db.run('DELETE FROM carried');
    appendEntry(db, {
      actor,
      action: from ? 'archive-restored' : 'archive-repaired',
      subject: basename(from?.name ?? ''),
    });
  });
  const kept = swapIn(live, stage, damaged);
  // Another process may have written to the old file while it was being read.
  await takeRecords(live, spareRecords(live), intake, { ...context, step: () => {} });
  const [quotes, numbers] = [countQuotes(live), kept && !damaged ? quotesOnlyIn(kept, live) : []];
  return {
    quotes,
    rescued: damaged ? quotes - restored : 0,
    lost,
    replaced: kept ? { name: basename(kept), path: kept, quotesLeftThere: numbers.length, numbers } : null,
  };
}

const reportOf = (rebuilt: Rebuilt, files: FilesReport): RestoreReport => ({
  ...files,
  ...rebuilt,
  lost: [...rebuilt.lost, ...files.lost],
});

/**
 * Puts a checked backup in the archive's place, and keeps what it replaces. Its quotes keep the answers and outcomes
 * noted since. Over a damaged archive nobody means to go back in time, so every later quote that can be found is added.
 */
export function restoreBackup(
  live: ArchiveFile,
  backup: BackupFile,
  actor: string,
  context: CheckContext,
): Promise<RestoreReport> {
  const format = requireBackup(backup);
  return withStage(live, async (stage) => {
    copyToStage(backup.path, stage);
    const problems = await stageProblems(stage, 'answers', context);
    if (problems.length > 0) throw backupDamaged(backup, problems);
    const [origin, damaged] = [{ ...stage.read(originOf), format }, await isDamaged(live, 'hashes', context)];
    let files = noFiles();
    const rebuilt = await putStageInPlace(live, stage, { actor, damaged, from: backup }, context, () => {
      files = restoreCarried(live, stage, origin, damaged);
    });
    return reportOf(rebuilt, files);
  });
}

/** Starts from the newest whole automatic backup, which keeps the audit trail up to that day, or else from nothing. */
async function rebuild(
  live: ArchiveFile,
  actor: string,
  context: CheckContext,
  beforeSwap: () => void,
): Promise<Rebuilt> {
  const order = { actor, damaged: true };
  for (const { path } of automaticBackups(live.paths)) {
    const rebuilt = await withStage(live, async (stage) => {
      copyToStage(path, stage);
      const problems = await stageProblems(stage, 'answers', context);
      return problems.length === 0 ? putStageInPlace(live, stage, order, context, beforeSwap) : undefined;
    });
    if (rebuilt) return rebuilt;
  }
  return withStage(live, (stage) => putStageInPlace(live, stage, order, context, beforeSwap));
}

/** Mends the archive, the drafts and the installed editions from this PC's own copies. */
export async function repairArchive(live: ArchiveFile, actor: string, context: CheckContext): Promise<RestoreReport> {
  let files = noFiles();
  if (await isDamaged(live, 'signatures', context)) {
    const rebuilt = await rebuild(live, actor, context, () => (files = repairFiles(live)));
    return reportOf(rebuilt, files);
  }
  files = repairFiles(live);
  if (files.drafts + files.editions + files.lost.length + files.remarks.length > 0)
    return reportOf({ quotes: countQuotes(live), rescued: 0, lost: [], replaced: null }, files);
  throw new UserError('nothing-to-repair', {
    ru: 'Архив, черновики и тарифы целы, чинить нечего.',
    en: 'The archive, the drafts and the tariffs are whole; there is nothing to repair.',
  });
}
