import { unusable } from '../../shared/wording/user-error.ts';

/** Well under the 255 bytes that file systems allow, to leave room for a suffix such as `.sig`. */
const MAX_BYTES = 200;
const WINDOWS_DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *([.:]|$)/i;
/** `C:`, `\\?\C:` or `\\server`, none of which is a file's name. */
const WINDOWS_ROOT = /^(?:[\\/]{2}[.?][\\/](?:[a-z]:|unc[\\/][^\\/]+)?|[\\/]{2}[^\\/]+|[a-z]:)/i;

/** Any words as a file name that Windows and Linux both take, with its extension kept. */
export function safeFileName(words: string): string {
  const clean = words
    .toWellFormed()
    .normalize('NFC')
    .replace(/[\p{Cf}"]/gu, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/[<>:/\\|?*]/g, '_');
  const extension = /\.[a-z\d]{1,8}$/i.exec(clean)?.[0] ?? '';
  const letters = [...clean.slice(0, clean.length - extension.length).replace(/^[. ]+/, '')].slice(0, MAX_BYTES);
  while (Buffer.byteLength(letters.join('') + extension) > MAX_BYTES) letters.pop();
  const name = (letters.join('').replace(/[. ]+$/, '') || 'file') + extension;
  return WINDOWS_DEVICE.test(name) ? `_${name}` : name;
}

/**
 * On Windows, refuses a path with a name that would swallow the file: a device's, or one with a colon, which means a
 * hidden stream of another file. Node gets round the devices, but then no other program can open what it wrote.
 */
export function refuseReservedName(path: string): void {
  if (process.platform !== 'win32') return;
  for (const name of path.replace(WINDOWS_ROOT, '').split(/[\\/]/)) {
    const device = WINDOWS_DEVICE.exec(name)?.[1]?.toUpperCase();
    const sign = /[<>:"|?*]/.exec(name)?.[0];
    if (!device && !sign) continue;
    const cause = device
      ? {
          ru: `в Windows ${device} — имя устройства, с любым расширением. Выберите другое имя`,
          en: `on Windows ${device} is the name of a device, with any extension. Choose another name`,
        }
      : sign === '"'
        ? {
            ru: 'в Windows в имени не бывает знака ". Если путь взят в кавычки, уберите \\ перед закрывающей',
            en: 'on Windows a name cannot have " in it. If the path is in quotes, remove the \\ before the closing one',
          }
        : {
            ru: `в Windows в имени не бывает знака ${sign}. Выберите имя без знаков < > : " | ? *`,
            en: `on Windows a name cannot have ${sign} in it. Choose a name without < > : " | ? *`,
          };
    const text = { ru: `Путь «${path}» не подходит: ${cause.ru}.`, en: `The path “${path}” will not do: ${cause.en}.` };
    throw unusable('reserved-name', text);
  }
}
