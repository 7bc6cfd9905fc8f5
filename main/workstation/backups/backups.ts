import type {
  BackupReport,
  BackupStatus,
  CheckReport,
  MergeReport,
  RestoreReport,
} from '../../../shared/backups/api.ts';
import { keptBackups } from '../../archive/backup-folder.ts';
import type { BackupFile } from '../../backups/staging.ts';
import { actorOf } from '../archive/actor.ts';
import { toFailure } from '../failure.ts';
import type { RunOptions } from '../jobs/task.ts';
import type { Services } from '../services.ts';
import { forgetBackupFailure, lastBackupFailure } from './automatic-backups.ts';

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

export function backUp(path: string, services: Services, options?: RunOptions): Promise<BackupReport> {
  const { archive, background, dataFolder } = services;
  archive.refuseOwnFile(path);
  return background.run('backups', 'backUp', { dataFolder, path }, options);
}

/** Without a backup, it repairs a damaged archive from this PC's own copies. */
export async function restore(
  backup: BackupFile | undefined,
  services: Services,
  options?: RunOptions,
): Promise<RestoreReport> {
  const { archive, background, dataFolder } = services;
  if (backup) archive.refuseOwnFile(backup.path);
  const report = await background.run('backups', 'restore', { dataFolder, backup, actor: actorOf(services) }, options);
  forgetBackupFailure(services);
  return report;
}

export function merge(
  { backup, salvage }: { backup: BackupFile; salvage: boolean },
  services: Services,
  options?: RunOptions,
): Promise<MergeReport> {
  const { archive, background, dataFolder } = services;
  archive.refuseOwnFile(backup.path);
  return background.run('backups', 'merge', { dataFolder, backup, salvage, actor: actorOf(services) }, options);
}
