/** Well under the 255 bytes that file systems allow, to leave room for a suffix such as `.sig`. */
const MAX_BYTES = 200;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;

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
