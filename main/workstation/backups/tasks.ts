import type { BackupReport, CheckReport, MergeReport, RestoreReport } from '../../../shared/backups/api.ts';
import { ArchiveFile } from '../../archive/archive-file.ts';
import { writeBackup } from '../../backups/backup.ts';
import { checkFiles } from '../../backups/check-files.ts';
import { checkArchive } from '../../backups/check.ts';
import type { CheckContext } from '../../backups/examination.ts';
import { mergeBackup } from '../../backups/merge.ts';
import { requireReplaceable } from '../../backups/replacing.ts';
import { repairArchive, restoreBackup } from '../../backups/restore.ts';
import { rotateBackups } from '../../backups/rotation.ts';
import type { BackupFile } from '../../backups/staging.ts';
import { stepsOf, type TaskContext } from '../jobs/task.ts';

interface Order {
  dataFolder: string;
}

function checkContext(task: TaskContext): CheckContext {
  return {
    // The verifier is large, and a backup has no use for it.
    examine: async (sheet) => (await import('./examine-sheet.ts')).examineSheet(sheet),
    step: stepsOf(task),
  };
}

export async function check({ dataFolder }: Order, task: TaskContext): Promise<CheckReport> {
  const report = await checkArchive(new ArchiveFile(dataFolder), 'signatures', checkContext(task));
  return { ...report, problems: [...report.problems, ...checkFiles(dataFolder)] };
}

export function compare({ dataFolder, path }: Order & { path: string }): void {
  requireReplaceable(new ArchiveFile(dataFolder), path);
}

export function backUp({ dataFolder, path }: Order & { path: string }, task: TaskContext): Promise<BackupReport> {
  return writeBackup(new ArchiveFile(dataFolder), path, checkContext(task));
}

export function backUpAutomatically({ dataFolder }: Order, task: TaskContext): Promise<void> {
  return rotateBackups(new ArchiveFile(dataFolder), checkContext(task));
}

export function restore(
  { dataFolder, backup, actor }: Order & { backup?: BackupFile; actor: string },
  task: TaskContext,
): Promise<RestoreReport> {
  const [file, context] = [new ArchiveFile(dataFolder), checkContext(task)];
  return backup ? restoreBackup(file, backup, actor, context) : repairArchive(file, actor, context);
}

export function merge(
  { dataFolder, backup, ...intake }: Order & { backup: BackupFile; actor: string; salvage: boolean },
  task: TaskContext,
): Promise<MergeReport> {
  return mergeBackup(new ArchiveFile(dataFolder), backup, intake, checkContext(task));
}
