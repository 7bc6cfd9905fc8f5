import type { ArchiveFilter, ArchiveSort, Overview } from '../../../shared/archive/api.ts';
import type { BackupReport, CheckReport, MergeReport, RestoreReport } from '../../../shared/backups/api.ts';
import { inBoth, type Lang, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { ArchiveFile } from '../../archive/archive-file.ts';
import { Archive } from '../../archive/archive.ts';
import { writeBackup } from '../../backups/backup.ts';
import { checkArchive } from '../../backups/check.ts';
import type { CareContext } from '../../backups/examination.ts';
import { mergeBackup } from '../../backups/merge.ts';
import { repairArchive, restoreBackup } from '../../backups/restore.ts';
import { rotateBackups } from '../../backups/rotation.ts';
import type { BackupFile } from '../../backups/staging.ts';
import { TrustList } from '../../signing/trust-list.ts';
import type { TaskContext } from '../background/task-modules.ts';
import { overviewOf } from '../overview/overview.ts';

interface Order {
  dataFolder: string;
}

interface ListOrder extends Order {
  filter: ArchiveFilter;
  sort?: ArchiveSort;
  titles: { product: string; title: Text }[];
}

const REPORT_EVERY_MS = 100;

function careContext(task: TaskContext): CareContext {
  let reportedAt = 0;
  return {
    // The verifier is large, and a backup has no use for it.
    examine: async (sheet) => (await import('../backups/examine-sheet.ts')).examineSheet(sheet),
    step(done, total) {
      if (task.cancelled()) throw new UserError('cancelled', { ru: 'Отменено.', en: 'Cancelled.' });
      if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
      reportedAt = Date.now();
      task.report({ done, total });
    },
  };
}

function listed({ dataFolder, filter, sort, titles }: ListOrder): Parameters<typeof overviewOf> {
  const pages = new Archive(dataFolder).pages({ filter, sort, trust: new TrustList(dataFolder) });
  return [pages, (product) => titles.find((each) => each.product === product)?.title ?? inBoth(() => product)];
}

export function overview(order: ListOrder): Overview {
  return overviewOf(...listed(order));
}

export async function exportList(order: ListOrder & { path: string; lang: Lang }, task: TaskContext): Promise<void> {
  const { writeList } = await import('./export-list.ts');
  const [pages, titleOf] = listed(order);
  await writeList(order.path, pages, { lang: order.lang, titleOf, step: careContext(task).step });
}

export function check({ dataFolder }: Order, task: TaskContext): Promise<CheckReport> {
  return checkArchive(new ArchiveFile(dataFolder), 'signatures', careContext(task));
}

export function backUp({ dataFolder, path }: Order & { path: string }, task: TaskContext): Promise<BackupReport> {
  return writeBackup(new ArchiveFile(dataFolder), path, careContext(task));
}

export function backUpAutomatically({ dataFolder }: Order, task: TaskContext): Promise<void> {
  return rotateBackups(new ArchiveFile(dataFolder), careContext(task));
}

export function restore(
  { dataFolder, backup, actor }: Order & { backup?: BackupFile; actor: string },
  task: TaskContext,
): Promise<RestoreReport> {
  const [file, context] = [new ArchiveFile(dataFolder), careContext(task)];
  return backup ? restoreBackup(file, backup, actor, context) : repairArchive(file, actor, context);
}

export function merge(
  { dataFolder, backup, ...intake }: Order & { backup: BackupFile; actor: string; salvage: boolean },
  task: TaskContext,
): Promise<MergeReport> {
  return mergeBackup(new ArchiveFile(dataFolder), backup, intake, careContext(task));
}
