import { join } from 'node:path';
import { UserError } from '../../shared/wording/user-error.ts';
import { isSameFile } from '../storage/folder-entries.ts';

export interface ArchivePaths {
  folder: string;
  database: string;
  gate: string;
  drafts: string;
  backups: string;
  spareCopies: string;
}

export function archivePaths(folder: string): ArchivePaths {
  return {
    folder,
    database: join(folder, 'archive.sqlite'),
    gate: join(folder, 'archive.lock'),
    drafts: join(folder, 'drafts'),
    backups: join(folder, 'backups'),
    spareCopies: join(folder, 'backups', 'recent'),
  };
}

/** A slip in an output file's name must not cost the archive. */
export function refuseOwnFile({ database, gate }: ArchivePaths, path: string): void {
  if (!isSameFile(path, database) && !isSameFile(path, gate)) return;
  const text = {
    ru: `«${path}» — файл самого архива. Укажите другой файл.`,
    en: `“${path}” is the archive’s own file. Name another.`,
  };
  throw new UserError('archive-own-file', text, { kind: 'unusable' });
}
