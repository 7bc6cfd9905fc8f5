import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Connection } from '../archive/database.ts';
import { DRAFT_FILE } from '../drafts/drafts.ts';
import { fileError } from '../storage/file-error.ts';
import { namesIn } from '../storage/folder-entries.ts';
import { makeFolder, writeWhole } from '../storage/write-file.ts';

// What a backup carries beside the archive, for a replaced laptop. These patterns are all that a backup can ever
// write, so none can bring a key, a trust list or a setting.
const CARRIED = {
  drafts: { folder: 'drafts', names: DRAFT_FILE },
  editions: { folder: 'tariffs', names: /^[a-z][a-z0-9-]*\.[^\\/:*?"<>|\p{Cc}]+\.[0-9a-f]{16}\.json$/u },
};

export type CarriedCounts = Record<keyof typeof CARRIED, number>;

function forEachKind(count: (kind: { folder: string; names: RegExp }) => number): CarriedCounts {
  return { drafts: count(CARRIED.drafts), editions: count(CARRIED.editions) };
}

function readUnlessGone(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (!existsSync(path)) return undefined;
    throw fileError(error, 'read', path);
  }
}

export function packFiles(backup: Connection, dataFolder: string): CarriedCounts {
  return backup.transaction(() => {
    backup.run('DELETE FROM carried');
    return forEachKind(({ folder, names }) => {
      for (const name of namesIn(join(dataFolder, folder), names)) {
        const bytes = readUnlessGone(join(dataFolder, folder, name));
        if (bytes) backup.run('INSERT INTO carried VALUES (?, ?, ?)', folder, name, bytes);
      }
      return backup.value<number>('SELECT count(*) FROM carried WHERE folder = ?', folder) ?? 0;
    });
  });
}

/** Adds the files that the data folder lacks; what it has is newer than any backup. */
export function unpackFiles(backup: Connection, dataFolder: string): CarriedCounts {
  return forEachKind(({ folder, names }) => {
    const missing = backup
      .all<{ name: string }>('SELECT DISTINCT name FROM carried WHERE folder = ?', folder)
      .filter(({ name }) => names.test(name) && !existsSync(join(dataFolder, folder, name)));
    for (const { name } of missing) {
      const bytes = backup.value<Buffer>('SELECT bytes FROM carried WHERE folder = ? AND name = ?', folder, name);
      makeFolder(join(dataFolder, folder));
      writeWhole(join(dataFolder, folder, name), bytes ?? '');
    }
    return missing.length;
  });
}
