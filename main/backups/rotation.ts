import { existsSync, statfsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../shared/wording/user-error.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import type { ArchivePaths } from '../archive/archive-paths.ts';
import { BACKUP_INTERVAL_MS, keptBackups, newBackupPath } from '../archive/backup-folder.ts';
import { hasFile } from '../archive/records.ts';
import { dropSpareCopies, holdsAllOf, listSpareCopies, readSpareCopy } from '../archive/spare-copies.ts';
import { discardFolder } from '../storage/busy-file.ts';
import { namesIn } from '../storage/folder-entries.ts';
import { MEGABYTE } from '../storage/read-file.ts';
import { discard, makeFolder } from '../storage/write-file.ts';
import { writeBackup } from './backup.ts';
import type { CheckContext } from './examination.ts';

const KEPT = 7;
const KEPT_WHEN_LARGE = 2;
const LARGE = 1024 * MEGABYTE;

export function automaticBackups(paths: ArchivePaths): ReturnType<typeof keptBackups> {
  return keptBackups(paths).filter(({ kind }) => kind === 'automatic');
}

/** What killed processes left half-written. */
function sweep(folder: string): void {
  for (const name of namesIn(folder, /^\.tarifnik-[0-9a-f-]{36}\.tmp/)) {
    const changedAt = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changedAt > BACKUP_INTERVAL_MS) discardFolder(join(folder, name));
  }
}

/** A backup must not take the space that the next quote needs. */
function requireRoom({ backups }: ArchivePaths, bytes: number): void {
  const { bavail, bsize } = statfsSync(backups);
  if (bavail * bsize > bytes + 50 * MEGABYTE) return;
  const text = {
    ru: `В папке «${backups}» мало места на диске. Освободите место.`,
    en: `The disk that holds “${backups}” is nearly full. Free some space.`,
  };
  throw new UserError('disk-full', text, { kind: 'unusable' });
}

/** Old backups go only once the new one is checked, so a damaged archive never pushes out a good copy. */
export async function rotateBackups(file: ArchiveFile, context: CheckContext): Promise<void> {
  const { paths } = file;
  makeFolder(paths.backups);
  [paths.folder, paths.backups, paths.drafts].forEach(sweep);
  const { size } = statSync(paths.database);
  requireRoom(paths, size);

  // Only the copies that are seen whole in the archive now are sure to be in the backup.
  const covered = listSpareCopies(paths).filter((copy) => {
    const record = readSpareCopy(copy);
    return file.read((db) => (record ? holdsAllOf(db, record) : hasFile(db, copy.sheet)));
  });
  // Another process may have finished a backup or a restore meanwhile.
  const newest = (): string | undefined => keptBackups(paths)[0]?.name;
  const before = newest();
  const path = newBackupPath(paths, 'automatic');
  await writeBackup(file, path, context, () => newest() === before);
  if (!existsSync(path)) return;
  dropSpareCopies(covered);
  for (const old of automaticBackups(paths).slice(size > LARGE ? KEPT_WHEN_LARGE : KEPT)) discard(old.path);
}
