import type { Text } from '../../shared/wording/text.ts';
import { unusable } from '../../shared/wording/user-error.ts';

const DENIED: Text = {
  ru: 'нет прав доступа. Выберите другую папку или проверьте права',
  en: 'access is denied. Choose another folder or check its permissions',
};
const FULL: Text = {
  ru: 'на диске нет места. Освободите место и повторите',
  en: 'the disk is full. Free some space and try again',
};
const MISSING: Text = {
  ru: 'нет такого файла или папки. Проверьте путь',
  en: 'there is no such file or folder. Check the path',
};

const CAUSES: Record<string, Text> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EACCES: DENIED,
  EPERM: {
    ru: 'нет прав доступа или файл открыт в другой программе. Закройте его или выберите другую папку',
    en: 'access is denied, or the file is open in another program. Close it or choose another folder',
  },
  EROFS: {
    ru: 'диск доступен только для чтения. Выберите другую папку',
    en: 'the disk is read-only. Choose another folder',
  },
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: FULL,
  EISDIR: { ru: 'это папка. Укажите имя файла', en: 'it is a folder. Give a file name' },
  EEXIST: { ru: 'это имя уже занято. Выберите другое', en: 'that name is taken. Choose another' },
  EBUSY: { ru: 'файл открыт в другой программе. Закройте его', en: 'it is open in another program. Close it' },
  ENAMETOOLONG: { ru: 'слишком длинное имя. Сократите его', en: 'the name is too long. Shorten it' },
  EIO: { ru: 'ошибка диска. Проверьте носитель', en: 'the disk reported a fault. Check the drive' },
};

/** Words a failure of the file system. Anything else comes back as it is, for the caller to throw. */
export function fileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  const code = String(error.code);
  const cause = CAUSES[code] ?? { ru: `системная ошибка ${code}`, en: `system error ${code}` };
  return unusable(
    action === 'read' ? 'file-unreadable' : 'file-unwritable',
    {
      ru: `Не удалось ${action === 'read' ? 'прочитать' : 'записать'} «${path}»: ${cause.ru}.`,
      en: `Cannot ${action} “${path}”: ${cause.en}.`,
    },
    error,
  );
}

export function onDisk<Outcome>(action: 'read' | 'write', path: string, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    throw fileError(error, action, path);
  }
}
