import type { Text } from '../../shared/wording/text.ts';
import { unusable, UserError } from '../../shared/wording/user-error.ts';
import { fileError } from '../storage/file-error.ts';

const HOW_TO_RESTORE: Text = {
  ru: 'Восстановите его из резервной копии: в настройках или командой «tarifnik restore». Автоматические копии лежат рядом, в папке «backups».',
  en: 'Restore it from a backup, in Settings or with “tarifnik restore”. The automatic backups are beside it, in the “backups” folder.',
};

export function hasCode(error: unknown, ...codes: string[]): error is UserError {
  return error instanceof UserError && codes.includes(error.failure.code);
}

export function archiveDamaged(path: string, cause?: unknown): UserError {
  const text = {
    ru: `Архив «${path}» повреждён и оставлен как есть. ${HOW_TO_RESTORE.ru}`,
    en: `The archive “${path}” is damaged, and has been left as it is. ${HOW_TO_RESTORE.en}`,
  };
  return unusable('archive-damaged', text, cause);
}

export function archiveMissing(path: string): UserError {
  return unusable('archive-missing', {
    ru: `Архив «${path}» пропал. ${HOW_TO_RESTORE.ru} Чтобы начать пустой архив, перенесите эту папку в другое место.`,
    en: `The archive “${path}” is missing. ${HOW_TO_RESTORE.en} To start an empty archive, move that folder elsewhere.`,
  });
}

export function archiveOlder(path: string): UserError {
  return unusable('archive-older', {
    ru: `На месте архива «${path}» лежит его прежняя копия или чужой архив: в нём нет последних записей этого компьютера. Почините архив в настройках или командой «tarifnik repair»: сохранятся и эти записи, и всё, что есть в файле.`,
    en: `An older copy or another PC’s archive stands at “${path}”: it lacks this PC’s latest records. Repair the archive, in Settings or with “tarifnik repair”, which keeps those records and all that the file holds.`,
  });
}

export function archiveTooNew(path: string): UserError {
  return unusable('archive-too-new', {
    ru: `Файл «${path}» записан более новой версией Тарифника и оставлен как есть. Обновите программу.`,
    en: `“${path}” was written by a newer version of Tarifnik, and has been left as it is. Update the program.`,
  });
}

export function unknownQuote(number: string): UserError {
  return new UserError('unknown-quote', {
    ru: `В архиве нет расчёта № ${number}. Проверьте номер или найдите расчёт по названию страхователя.`,
    en: `The archive has no quote No. ${number}. Check the number, or search by the insured’s name.`,
  });
}

export function noDetachedSignature(number: string): UserError {
  return new UserError('no-detached-signature', {
    ru: `У расчёта № ${number} нет отдельного файла подписи.`,
    en: `Quote No. ${number} has no detached signature.`,
  });
}

export function sqliteCode(error: unknown): string {
  return error instanceof Error && error.name === 'SqliteError' && 'code' in error ? String(error.code) : '';
}

/** SQLite finds broken pages; a broken value or table shows as bad JSON or as SQL that no longer fits. */
export function isDamage(error: unknown): boolean {
  return (
    error instanceof SyntaxError ||
    hasCode(error, 'archive-damaged') ||
    /^SQLITE_(CORRUPT|NOTADB|ERROR|IOERR_(SHORT_)?READ)/.test(sqliteCode(error))
  );
}

const WRITE_FAILURES: [RegExp, code: string, cause: Text][] = [
  [
    /^SQLITE_(BUSY|LOCKED)/,
    'archive-busy',
    {
      ru: 'он занят проверкой, копированием или другой программой. Подождите и повторите',
      en: 'a check, a backup or another program is using it. Wait and try again',
    },
  ],
  [
    /^SQLITE_FULL/,
    'disk-full',
    { ru: 'на диске нет места. Освободите место и повторите', en: 'the disk is full. Free some space and try again' },
  ],
  [
    /^SQLITE_(READONLY|CANTOPEN|PERM)/,
    'archive-unwritable',
    {
      ru: 'файл или папка закрыты для записи. Проверьте права доступа и свободное место',
      en: 'the file or its folder is read-only. Check the permissions and the free space',
    },
  ],
  [
    /^SQLITE_IOERR/,
    'disk-fault',
    {
      ru: 'диск не принял запись. Проверьте свободное место и носитель',
      en: 'the disk did not take the write. Check the free space and the drive',
    },
  ],
];

/** Words a failure of SQLite or the disk. Anything else comes back as it is, for the caller to throw. */
export function archiveError(error: unknown, path: string): unknown {
  if (error instanceof UserError) return error;
  if (isDamage(error)) return archiveDamaged(path, error);
  const [, code, cause] = WRITE_FAILURES.find(([pattern]) => pattern.test(sqliteCode(error))) ?? [];
  if (!code || !cause) return fileError(error, 'write', path);
  const text = {
    ru: `Не удалось обратиться к «${path}»: ${cause.ru}. Сохранённые расчёты целы.`,
    en: `Cannot use “${path}”: ${cause.en}. The quotes already stored are safe.`,
  };
  return unusable(code, text, error);
}
