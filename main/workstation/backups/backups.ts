import type {
  BackupReport,
  BackupStatus,
  CheckReport,
  MergeReport,
  RestoreReport,
} from '../../../shared/backups/api.ts';
import { keptBackups } from '../../archive/backup-folder.ts';
import type { BackupFile } from '../../backups/staging.ts';
import { preciousKind, refuseArchiveFile, refuseProtectedFile } from '../../storage/protected-files.ts';
import { actorOf } from '../archive/actor.ts';
import { toFailure } from '../failure.ts';
import type { RunOptions } from '../jobs/task.ts';
import type { Services } from '../services.ts';
import { backUpIfDue, lastBackupFailure } from './automatic-backups.ts';

export async function backupStatus(services: Services): Promise<BackupStatus> {
  const { archive, log } = services;
  const { paths } = archive;
  const failure = await archive.search({ limit: 1 }).then(
    () => lastBackupFailure(services),
    (error) => toFailure(error, log),
  );
  return {
    folder: paths.backups,
    failure: failure ?? null,
    backups: keptBackups(paths).map(({ path, ...backup }) => backup),
  };
}

export function check({ background, dataFolder }: Services, options?: RunOptions): Promise<CheckReport> {
  return background.run('backups', 'check', { dataFolder }, options);
}

export async function backUp(path: string, services: Services, options?: RunOptions): Promise<BackupReport> {
  const { background, dataFolder } = services;
  refuseProtectedFile(path, dataFolder, 'backup');
  return background.run('backups', 'backUp', { dataFolder, path }, options);
}

/** Before a host saves one of the workstation's files where the user has chosen. */
export async function requireRoomFor(
  source: string,
  path: string,
  { background, dataFolder }: Services,
): Promise<void> {
  const isBackup = preciousKind(source) === 'database';
  refuseProtectedFile(path, dataFolder, isBackup ? 'backup' : undefined);
  if (isBackup) await background.run('backups', 'compare', { dataFolder, path });
}

/** Without a backup, it repairs a damaged archive from this PC's own copies. */
export async function restore(
  backup: BackupFile | undefined,
  services: Services,
  options?: RunOptions,
): Promise<RestoreReport> {
  const { background, dataFolder } = services;
  if (backup) refuseArchiveFile(backup.path, dataFolder);
  const report = await background.run('backups', 'restore', { dataFolder, backup, actor: actorOf(services) }, options);
  // What came from the backup has no spare copies, and the earlier automatic backups are of another archive.
  await backUpIfDue(services, { now: true });
  return report;
}

export async function merge(
  { backup, salvage }: { backup: BackupFile; salvage: boolean },
  services: Services,
  options?: RunOptions,
): Promise<MergeReport> {
  const { background, dataFolder } = services;
  refuseArchiveFile(backup.path, dataFolder);
  return background.run('backups', 'merge', { dataFolder, backup, salvage, actor: actorOf(services) }, options);
}
