import { existsSync, writeFileSync } from 'node:fs';
import type { BackupReport } from '../../shared/backups/api.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import {
  archiveDamaged,
  archiveError,
  archiveTooNew,
  hasCode,
  isDamage,
  sqliteCode,
} from '../archive/archive-errors.ts';
import { SIDE_FILES, type ArchiveFile } from '../archive/archive-file.ts';
import { Connection } from '../archive/database.ts';
import { discard, putInPlace, temporaryBeside } from '../storage/write-file.ts';
import { packFiles } from './carried-files.ts';
import { checkDatabase, hasOwnSchema } from './check.ts';
import type { CheckContext } from './examination.ts';

const PAGES_A_STEP = 2000;
const ALL_PAGES = 0x7fffffff;

/** Copies in short steps, between which others may write. Each write starts it again, so after a few it stops yielding. */
async function copyLive(db: Connection, path: string, { step }: CheckContext): Promise<void> {
  let [copied, restarts] = [0, 0];
  await db.sqlite.backup(path, {
    progress: ({ totalPages, remainingPages }) => {
      if (totalPages - remainingPages <= copied) restarts++;
      copied = totalPages - remainingPages;
      step(copied, totalPages);
      return restarts > 3 ? ALL_PAGES : PAGES_A_STEP;
    },
  });
}

/** The sheets of an archive or a backup, by hash. */
export function sheetHashes(db: Connection): string[] {
  return Array.from(db.rows<{ sheet: string }>('quotes', 'sheet'), ({ sheet }) => sheet);
}

/** Typing `backup` for `restore` on a new laptop would otherwise wipe out the only copy. */
function refuseToLoseQuotes(file: ArchiveFile, path: string): void {
  let held: string[] = [];
  try {
    const existing = new Connection(path, { readonly: true });
    held = existing.use((db) => (hasOwnSchema(db, 'tables') ? sheetHashes(db) : []));
  } catch (error) {
    if (hasCode(error, 'archive-too-new')) throw archiveTooNew(path);
    if (!isDamage(error) && !sqliteCode(error)) throw error;
  }
  if (file.read((db) => held.every((hash) => db.get('SELECT 1 FROM files WHERE hash = ?', hash)))) return;
  throw new UserError('backup-holds-more', {
    ru: `«${path}» — резервная копия с расчётами, которых нет в этом архиве, и они пропали бы. Укажите другое имя или сначала объедините её с архивом.`,
    en: `“${path}” is a backup with quotes that this archive lacks, and they would be lost. Choose another name, or merge it first.`,
  });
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
  if (existsSync(path)) refuseToLoseQuotes(file, path);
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
    const carried = packFiles(copy, file.paths.folder);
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
