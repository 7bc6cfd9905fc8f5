import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BackupReport } from '../../shared/backups/api.ts';
import { orElse } from '../../shared/wording/user-error.ts';
import type { Connection } from '../archive/database.ts';
import { DRAFT_FILE, Drafts, idsIn, isNewerDraft, parseDraft } from '../drafts/drafts.ts';
import { fileError } from '../storage/file-error.ts';
import { namesIn } from '../storage/folder-entries.ts';
import { keepSecondCopy, secondCopiesOf } from '../storage/second-copy.ts';
import { makeFolder, writeWhole } from '../storage/write-file.ts';
import { EDITION_FILE, parseEdition, WITHDRAWN } from '../tariffs/shelf/installed-editions.ts';

// What a backup carries beside the archive. A name is taken only if it fits its folder's pattern, so no backup can
// write anywhere else.

export type Folder = 'drafts' | 'tariffs';
export type Files = Record<Folder, Map<string, Buffer>>;

export interface Carried extends Files {
  deletedDrafts: Set<string>;
  /** By name. These are never written as they are: `carried-settings.ts` reads them. */
  settings: Map<string, Buffer>;
}

/** The edition that a file in `tariffs` holds, or withdraws. */
export const editionNameOf = (name: string): string =>
  name.endsWith(WITHDRAWN) ? name.slice(0, -WITHDRAWN.length) : name;

const FITS: Record<Folder, (name: string) => boolean> = {
  drafts: (name) => DRAFT_FILE.test(name),
  tariffs: (name) => EDITION_FILE.test(editionNameOf(name)),
};

/** A newer release's file is not ours to judge. */
export function isWhole(folder: Folder, name: string, content: Buffer): boolean {
  if (name.endsWith(WITHDRAWN)) return true;
  if (folder === 'drafts') return parseDraft(content) !== undefined || isNewerDraft(content);
  return orElse(
    () => Boolean(parseEdition(content, name)),
    ({ code }) => code !== 'edition-damaged',
  );
}

function readFolder(path: string, folder: Folder): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  for (const name of namesIn(path, /./).filter(FITS[folder])) {
    try {
      files.set(name, readFileSync(join(path, name)));
    } catch (error) {
      if (existsSync(join(path, name))) throw fileError(error, 'read', join(path, name));
    }
  }
  return files;
}

const inEachFolder = (read: (folder: Folder) => Map<string, Buffer>): Files => ({
  drafts: read('drafts'),
  tariffs: read('tariffs'),
});

export function filesIn(dataFolder: string): Files {
  return inEachFolder((folder) => readFolder(join(dataFolder, folder), folder));
}

export function secondCopiesIn(dataFolder: string): Files {
  return inEachFolder((folder) => readFolder(secondCopiesOf(join(dataFolder, folder)), folder));
}

export const draftsIn = (dataFolder: string): Drafts => new Drafts(join(dataFolder, 'drafts'));

export function putFile(dataFolder: string, folder: Folder, name: string, content: string | Buffer): void {
  makeFolder(join(dataFolder, folder));
  writeWhole(join(dataFolder, folder, name), content);
  keepSecondCopy(join(dataFolder, folder, name), content);
}

export function carriedIn(backup: Connection): Carried {
  const sql = 'SELECT name, bytes FROM carried WHERE folder = ?';
  const read = (folder: string, fits: (name: string) => boolean = () => true): Map<string, Buffer> =>
    new Map(
      backup
        .all<{ name: string; bytes: Buffer }>(sql, folder)
        .filter(({ name, bytes }) => fits(name) && Buffer.isBuffer(bytes))
        .map(({ name, bytes }) => [name, bytes]),
    );
  return {
    ...inEachFolder((folder) => read(folder, FITS[folder])),
    deletedDrafts: idsIn(read('deleted').get('drafts') ?? Buffer.alloc(0)),
    settings: read('settings'),
  };
}

/** A damaged file's second copy goes in its place. */
export function packFiles(
  backup: Connection,
  dataFolder: string,
  settings: Carried['settings'],
): Omit<BackupReport, 'quotes'> {
  const [files, copies] = [filesIn(dataFolder), secondCopiesIn(dataFolder)];
  const deleted = Buffer.from([...draftsIn(dataFolder).deletedIds()].join('\n'));
  const pack = (folder: string, name: string, bytes: Buffer): void =>
    backup.run('INSERT INTO carried VALUES (?, ?, ?)', folder, name, bytes);
  backup.transaction(() => {
    backup.run('DELETE FROM carried');
    for (const folder of ['drafts', 'tariffs'] as const) {
      for (const [name, bytes] of files[folder])
        pack(folder, name, isWhole(folder, name, bytes) ? bytes : (copies[folder].get(name) ?? bytes));
    }
    for (const [name, bytes] of settings) pack('settings', name, bytes);
    pack('deleted', 'drafts', deleted);
  });
  const editions = [...files.tariffs.keys()].filter((name) => !files.tariffs.has(editionNameOf(name) + WITHDRAWN));
  return { drafts: files.drafts.size, editions: editions.length };
}
