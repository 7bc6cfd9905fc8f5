import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Text } from '../../shared/wording/text.ts';
import { orElse, unusable, type UserError } from '../../shared/wording/user-error.ts';
import { isSameFile } from './folder-entries.ts';
import { readFileStart } from './read-file.ts';

// A slip in an output file's name must cost nothing that cannot be made again.

export const SQLITE_HEADER = 'SQLite format 3\0';
const SQLITE_PAGE = 4096;

/** What the program keeps, or may come to keep, at the top of a data folder. */
const OWN_NAME = /^(archive\.(sqlite.*|lock)|(settings|trust)\.json|logo|backups|drafts|keys|tariffs)$/i;

/** Follows links as far as the path exists. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** Whether it would replace a file in this data folder, or take a name that the program uses in any. */
function isDataFile(path: string, dataFolder: string): boolean {
  for (let below = realPath(resolve(path)); dirname(below) !== below; below = dirname(below)) {
    const [folder, isOwnName] = [dirname(below), OWN_NAME.test(basename(below))];
    if (isSameFile(folder, dataFolder) || folder === dataFolder) return isOwnName || existsSync(path);
    if (isOwnName && existsSync(join(folder, 'archive.lock'))) return true;
  }
  return false;
}

const isKey = (start: string, path: string): boolean =>
  /-----BEGIN [A-Z ]*PRIVATE KEY-----/.test(start) ||
  /^\{\s*"format": ?\d+,\s*"chain": ?\[/.test(start) ||
  (/\.(p12|pfx)$/i.test(path) && start.startsWith('0'));

/** What an existing file is, by its start. A backup whose start is damaged is known by its name and size. */
export function preciousKind(path: string): 'database' | 'key' | undefined {
  const found = existsSync(path) ? statSync(path) : undefined;
  if (!found?.isFile()) return undefined;
  const start = orElse(
    () => readFileStart(path, SQLITE_PAGE).toString('latin1'),
    () => '',
  );
  if (start.startsWith(SQLITE_HEADER) || (/\.(tarifnik|sqlite)$/i.test(path) && found.size >= SQLITE_PAGE))
    return 'database';
  return isKey(start, path) ? 'key' : undefined;
}

function refusal(code: string, path: string, what: Text): UserError {
  return unusable(code, {
    ru: `«${path}» — ${what.ru}. Файл оставлен как есть: укажите другой.`,
    en: `“${path}” is ${what.en}. It has been left as it is: name another file.`,
  });
}

export function refuseArchiveFile(path: string, dataFolder: string): void {
  if (['archive.sqlite', 'archive.lock'].some((name) => isSameFile(path, join(dataFolder, name))))
    throw refusal('archive-own-file', path, { ru: 'файл самого архива', en: 'the archive’s own file' });
}

/** For every file that a user names as an output. One backup may replace another, once the two have been compared. */
export function refuseProtectedFile(path: string, dataFolder: string, writing?: 'backup'): void {
  refuseArchiveFile(path, dataFolder);
  const refuse = (what: Text): UserError => refusal('protected-file', path, what);
  if (isDataFile(path, dataFolder))
    throw refuse({ ru: 'файл в папке данных Тарифника', en: 'in Tarifnik’s data folder' });
  const kind = preciousKind(path);
  if (kind === 'key') throw refuse({ ru: 'ключ подписи', en: 'a signing key' });
  if (kind === 'database' && writing !== 'backup')
    throw refuse({ ru: 'резервная копия или архив', en: 'a backup or an archive' });
}
