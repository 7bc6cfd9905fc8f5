import { statSync } from 'node:fs';
import { join } from 'node:path';
import { namesIn, type ArchivePaths } from './archive-paths.ts';

export const BACKUP_EXTENSION = '.tarifnik';

export type BackupKind = 'automatic' | 'before-upgrade' | 'before-restore' | 'damaged';

export interface KeptBackup {
  name: string;
  path: string;
  kind: BackupKind;
  madeAt: string;
  bytes: number;
}

const NAME = /^(\d{5,})-(automatic|before-upgrade|before-restore|damaged)-(.{10})T(\d\d)(\d\d)(\d\d)Z\.tarifnik$/;

/** Newest first. Each name starts with a serial number, so that a wrong clock cannot rotate the newest one out. */
export function keptBackups({ backups }: ArchivePaths): KeptBackup[] {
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
