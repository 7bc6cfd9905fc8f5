import { chmodSync, closeSync, constants, copyFileSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import type { ArchiveProblem } from '../../shared/backups/api.ts';
import { inBoth } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { archiveTooNew } from '../archive/archive-errors.ts';
import { ArchiveFile } from '../archive/archive-file.ts';
import { APPLICATION_ID, Connection } from '../archive/database.ts';
import { MIGRATIONS } from '../archive/migrations.ts';
import { discardFolder } from '../storage/busy-file.ts';
import { fileError } from '../storage/file-error.ts';
import { SQLITE_HEADER } from '../storage/protected-files.ts';
import { makeFolder, temporaryBeside } from '../storage/write-file.ts';
import { checkArchive, hasOwnSchema, unlessDamaged, type Depth } from './check.ts';
import type { CheckContext } from './examination.ts';
import { archiveProblem } from './problems.ts';

// A backup is never opened where it lies. It is copied to a scratch archive, so the original stays untouched and
// cannot change or be unplugged between the check and the use.

export async function withStage<Outcome>(
  live: ArchiveFile,
  work: (stage: ArchiveFile) => Promise<Outcome>,
): Promise<Outcome> {
  const folder = temporaryBeside(live.paths.database);
  makeFolder(folder);
  try {
    return await work(Object.assign(new ArchiveFile(folder), { isScratch: true }));
  } finally {
    discardFolder(folder);
  }
}

function readHeader(path: string): Buffer {
  const header = Buffer.alloc(100);
  let file: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer for ever.
    file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const found = fstatSync(file);
    if (found.isFile() || found.isDirectory()) readSync(file, header);
    return header;
  } catch (error) {
    throw fileError(error, 'read', path);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** A file to take in, and what to call it in a message. */
export interface BackupFile {
  path: string;
  name: string;
}

/** Refuses by the first hundred bytes, before copying anything. Returns the backup's format. */
export function requireBackup({ path, name }: BackupFile): number {
  const header = readHeader(path);
  if (header.toString('latin1', 0, 16) !== SQLITE_HEADER || header.readUInt32BE(68) !== APPLICATION_ID) {
    const text = {
      ru: `«${name}» — не резервная копия Тарифника, или начало файла повреждено. Выберите файл, сохранённый как резервная копия. Архив не изменён.`,
      en: `“${name}” is not a Tarifnik backup, or its beginning is damaged. Choose a file that was saved as a backup. The archive is unchanged.`,
    };
    throw new UserError('not-a-backup', text, { kind: 'unusable' });
  }
  const format = header.readUInt32BE(60);
  if (format > MIGRATIONS.length) throw archiveTooNew(name);
  return format;
}

/** A journal beside the file belongs to a write that was cut short, and is needed to undo it. */
export function copyToStage(path: string, stage: ArchiveFile): void {
  try {
    for (const suffix of ['', '-journal', '-wal'].filter((suffix) => !suffix || existsSync(path + suffix))) {
      copyFileSync(path + suffix, stage.paths.database + suffix, constants.COPYFILE_FICLONE);
      chmodSync(stage.paths.database + suffix, 0o600);
    }
  } catch (error) {
    throw fileError(error, 'write', stage.paths.database);
  }
}

/** The schema is compared before anything else runs, since a foreign trigger or view would be code. */
export async function stageProblems(
  stage: ArchiveFile,
  depth: Depth,
  context: CheckContext,
): Promise<ArchiveProblem[]> {
  const own = stage.alone(() =>
    unlessDamaged(() =>
      new Connection(stage.paths.database).use((db) => hasOwnSchema(db) && !!db.get('PRAGMA journal_mode = DELETE')),
    ),
  );
  if (!own) return [archiveProblem(own === undefined ? 'database-damaged' : 'schema-changed')];
  return (await checkArchive(stage, depth, context)).problems;
}

export function backupDamaged({ name }: BackupFile, [first]: ArchiveProblem[]): UserError {
  const words = {
    ru: [
      `Резервная копия «${name}» повреждена.`,
      'Архив не изменён. Возьмите другую копию или заберите из этой уцелевшее («tarifnik merge --salvage»).',
    ],
    en: [
      `The backup “${name}” is damaged.`,
      'The archive is unchanged. Use another backup, or take what is whole from this one (“tarifnik merge --salvage”).',
    ],
  };
  const text = inBoth((lang) => words[lang].join(` ${first?.text[lang]} `));
  return new UserError('backup-damaged', text);
}
