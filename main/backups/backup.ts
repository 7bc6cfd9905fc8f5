import { writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import Database from 'better-sqlite3';
import type { BackupReport } from '../../shared/backups/api.ts';
import { archiveDamaged, archiveError, isDamage } from '../archive/archive-errors.ts';
import { SIDE_FILES, type ArchiveFile } from '../archive/archive-file.ts';
import { Connection, LOCK_WAIT_MS } from '../archive/database.ts';
import { discard, putInPlace, temporaryBeside } from '../storage/write-file.ts';
import { packFiles } from './carried-files.ts';
import { settingsToCarry } from './carried-settings.ts';
import { checkDatabase } from './check.ts';
import type { CheckContext } from './examination.ts';
import { requireReplaceable } from './replacing.ts';

const PAGES_A_STEP = 2000;
const BUSY_PAUSE_MS = 50;
const ALL_PAGES = 0x7fffffff;

/** Copies in short steps, between which others may write. Each write starts it again, so after a few it stops yielding. */
async function copyLive(db: Connection, path: string, { step }: CheckContext): Promise<void> {
  let [copied, restarts] = [0, 0];
  const progress = ({ totalPages, remainingPages }: Database.BackupMetadata): number => {
    if (totalPages - remainingPages <= copied) restarts++;
    copied = totalPages - remainingPages;
    step(copied, totalPages);
    return restarts > 3 ? ALL_PAGES : PAGES_A_STEP;
  };
  // A copy that meets a lock at its first step ends at once, with no pages and no error.
  for (const deadline = performance.now() + LOCK_WAIT_MS; ; await pause(BUSY_PAUSE_MS)) {
    if ((await db.sqlite.backup(path, { progress })).totalPages > 0) return;
    if (performance.now() > deadline) throw new Database.SqliteError('The archive stays locked', 'SQLITE_BUSY');
    step(0);
  }
}

/**
 * Writes one file, checks it, and only then gives it its name, so a backup that exists was whole when it was made.
 * `stillWanted` is asked just before that.
 */
export async function writeBackup(
  file: ArchiveFile,
  path: string,
  context: CheckContext,
  stillWanted = (): boolean => true,
): Promise<BackupReport> {
  // An archive that is behind its ledger is refused here: its backup would pass for the latest.
  file.read(() => undefined);
  requireReplaceable(file, path);
  const temporary = temporaryBeside(path);
  const worded = (error: unknown): unknown =>
    isDamage(error) ? archiveDamaged(file.paths.database, error) : archiveError(error, path);
  let copy: Connection | undefined;
  try {
    writeFileSync(temporary, '', { flag: 'wx', mode: 0o600 });
    await file.hold((db) => copyLive(db, temporary, context).catch((error: unknown) => Promise.reject(worded(error))));
    copy = new Connection(temporary);
    const { quotes, problems } = await checkDatabase(copy, 'hashes', context);
    if (problems.length > 0) throw archiveDamaged(file.paths.database);
    const carried = packFiles(copy, file.paths.folder, settingsToCarry(file.paths.folder));
    copy.close();
    if (stillWanted()) putInPlace(temporary, path);
    return { quotes, ...carried };
  } catch (error) {
    throw worded(error);
  } finally {
    copy?.close();
    for (const suffix of ['', ...SIDE_FILES]) discard(temporary + suffix);
  }
}
