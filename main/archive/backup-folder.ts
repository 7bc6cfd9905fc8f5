import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { BackupKind, KeptBackup } from '../../shared/backups/api.ts';
import { namesIn } from '../storage/folder-entries.ts';
import type { ArchivePaths } from './archive-paths.ts';

export const BACKUP_EXTENSION = '.tarifnik';

const NAME = /^(\d{5,})-(automatic|before-upgrade|before-restore|damaged)-(.{10})T(\d\d)(\d\d)(\d\d)Z\.tarifnik$/;

/** Newest first. Each name starts with a serial number, so that a wrong clock cannot rotate the newest one out. */
export function keptBackups({ backups }: ArchivePaths): (KeptBackup & { path: string })[] {
  return namesIn(backups, NAME)
    .reverse()
    .flatMap((name) => {
      const [, , kind, date, ...time] = NAME.exec(name) ?? [];
      const path = join(backups, name);
      const bytes = statSync(path, { throwIfNoEntry: false })?.size;
      if (bytes === undefined) return [];
      return [{ name, path, kind: kind as BackupKind, madeAt: `${date}T${time.join(':')}Z`, bytes }];
    });
}

export function newBackupPath(paths: ArchivePaths, kind: BackupKind): string {
  const serial = Number.parseInt(keptBackups(paths)[0]?.name ?? '0') + 1;
  const moment = new Date().toISOString().slice(0, 19).replaceAll(':', '');
  return join(paths.backups, `${String(serial).padStart(5, '0')}-${kind}-${moment}Z${BACKUP_EXTENSION}`);
}
