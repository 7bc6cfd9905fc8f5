import { unusable } from '../../shared/wording/user-error.ts';

function utf16Order([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return 'utf-16be';
  return undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string, cutShort: boolean): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: cutShort });
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Read as Windows-1251, other code pages give rare signs, mixed alphabets or capitals in the middle of words. */
function looksRussian(text: string): boolean {
  const words = text.match(/[a-z]*[^\0-\x7f\s«»№–—“”„’…•°×·]+[a-z]*/gi) ?? [];
  const odd = words.filter((word) => !/^([А-ЯЁ]+[а-яё]*|[а-яё]+)+$/.test(word) || /^[а-яё][А-ЯЁ]{2}/.test(word));
  return odd.length * 4 <= words.length;
}

function recognise(bytes: Uint8Array, cutShort: boolean): string | undefined {
  const marked = utf16Order(bytes);
  const unicode = decodeStrictly(bytes, marked ?? 'utf-8', cutShort);
  if (unicode !== undefined) return unicode;
  const legacy = marked ? undefined : decodeStrictly(bytes, 'windows-1251', cutShort);
  return legacy !== undefined && looksRussian(legacy) ? legacy : undefined;
}

/** The start of what a program printed. Console programs on Russian Windows write CP866, in which any bytes are text. */
export function decodeProgramOutput(bytes: Uint8Array): string {
  return recognise(bytes, true) ?? new TextDecoder('ibm866').decode(bytes);
}

/** Text as editors on Russian office PCs save it: UTF-8 with or without a mark, UTF-16 or Windows-1251. */
export function decodeText(bytes: Uint8Array): string {
  const text = recognise(bytes, false);
  if (text !== undefined) return text;
  throw unusable('unknown-encoding', {
    ru: 'Это не текст в кодировке UTF-8, UTF-16 или Windows-1251. Сохраните файл в UTF-8.',
    en: 'This is not text in UTF-8, UTF-16 or Windows-1251. Save the file as UTF-8.',
  });
}
