import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { BackupKind, KeptBackup } from '../../shared/backups/api.ts';
import { namesIn } from '../storage/folder-entries.ts';
import type { ArchivePaths } from './archive-paths.ts';

export const BACKUP_EXTENSION = '.tarifnik';

const HOUR_MS = 3_600_000;
/** Under a day, so that someone who starts work at the same hour gets one every day. */
export const BACKUP_INTERVAL_MS = 20 * HOUR_MS;
/** A large merge leaves more, and they take more room than a backup does. */
const MOST_SPARE_COPIES = 1000;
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

/** An archive that has not changed is not copied again, so idle days do not push out the older backups. */
export function isBackupDue(paths: ArchivePaths): boolean {
  const archive = statSync(paths.database, { throwIfNoEntry: false });
  if (!archive) return false;
  const [last] = keptBackups(paths);
  // After a restore, a repair or an upgrade, the earlier backups are of another file.
  if (last?.kind !== 'automatic') return true;
  if (namesIn(paths.spareCopies, /\.json$/).length > MOST_SPARE_COPIES) return true;
  const age = Date.now() - Date.parse(last.madeAt);
  if (age < -HOUR_MS) return true;
  return age >= BACKUP_INTERVAL_MS && archive.mtimeMs >= Date.parse(last.madeAt);
}
