import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import type { UserError } from '../../../shared/wording/user-error.ts';
import { unusableFile } from '../../spreadsheets/limits.ts';
import { fileError } from '../../storage/file-error.ts';
import { readFileStart } from '../../storage/read-file.ts';
import type { TableSource } from './table.ts';

const SAMPLE_BYTES = 4096;
const SAVE_AGAIN = {
  ru: 'Сохраните файл как «CSV UTF-8» или как книгу Excel (.xlsx)',
  en: 'Save it as “CSV UTF-8” or as an Excel workbook (.xlsx)',
};
const CYRILLIC_WORD = /^(?:[А-ЯЁІЇЄЎ][А-яЁёІіЇїЄєЎў]*|[а-яёіїєў]+)$/;

async function* chunksOf({ path, name }: TableSource): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(path) as AsyncIterable<Buffer>;
  } catch (error) {
    throw fileError(error, 'read', name);
  }
}

/** Digits, Latin and Cyrillic letters all have a high byte of 0 or 4 in UTF-16, which no other text is full of. */
function utf16Order(start: Buffer): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const highBytes = (parity: number): number => start.filter((byte, at) => at % 2 === parity && byte <= 4).length;
  const [even, odd] = [highBytes(0), highBytes(1)];
  if (Math.max(even, odd) <= start.length / 3 || Math.min(even, odd) > start.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Other code pages, read as Windows-1251, give words of mixed alphabets or of topsy-turvy case. */
function readsAsCyrillic(bytes: Buffer): boolean {
  const words = new TextDecoder('windows-1251').decode(bytes).match(/[^\0-@[-`{-\x7f\s«»№–—“”„‘’…°€·•§]+/g) ?? [];
  const foreign = words.filter((word) => /[^A-Za-z]/.test(word));
  return foreign.filter((word) => CYRILLIC_WORD.test(word)).length * 3 >= foreign.length * 2;
}

/** How often Russian uses each letter from а to я, in thousandths. */
const LETTER_SHARES = [
  80, 16, 45, 17, 30, 85, 9, 16, 74, 12, 35, 44, 32, 67, 110, 28, 47, 55, 63, 26, 3, 10, 5, 14, 7, 4, 0.4, 19, 17, 3, 6,
  20,
];

/** KOI8-R has the same bytes for letters in another order and case, so words of one case pass for Windows-1251. */
function readsBetterAsKoi8(bytes: Buffer): boolean {
  const likelihood = (text: string): number =>
    (text.toLowerCase().match(/[а-я]/g) ?? []).reduce(
      (sum, letter) => sum + Math.log(LETTER_SHARES[letter.charCodeAt(0) - 0x430] ?? 1),
      0,
    );
  const text = new TextDecoder('windows-1251').decode(bytes);
  if (/(?<![А-я])[А-Я][а-я]{2}/.test(text)) return false;
  // Offices write names in capitals, but hardly ever without any.
  const margin = /[А-Я]/.test(text) ? 6 : 1;
  return likelihood(new TextDecoder('koi8-r').decode(bytes)) > likelihood(text) + margin;
}

function unreadableText(name: string, line: number): UserError {
  return unusableFile('unknown-encoding', name, {
    ru: `кодировка не распознана: в строке ${line} есть символы не в UTF-8 и не в Windows-1251, или кодировки смешаны. ${SAVE_AGAIN.ru}.`,
    en: `its encoding is not recognised: line ${line} has characters that are neither UTF-8 nor Windows-1251, or mixes the two. ${SAVE_AGAIN.en}.`,
  });
}

/** Looks at the whole file, since its first Cyrillic letter may stand in the last row. */
export async function detectEncoding(source: TableSource): Promise<string> {
  const start = readFileStart(source.path, SAMPLE_BYTES);
  const utf16 = utf16Order(start);
  if (utf16) return utf16;
  if (
    start.toString('latin1', 0, 5) === '%PDF-' ||
    start.filter((byte) => byte > 0 && byte < 9).length > start.length / 100
  ) {
    throw unusableFile('not-a-table', source.name, {
      ru: 'это не таблица. Нужен файл CSV или книга Excel (.xlsx).',
      en: 'it is not a table. A CSV file or an Excel workbook (.xlsx) is needed.',
    });
  }

  let line = 1;
  let seenUtf8 = false;
  let rest: Buffer = Buffer.alloc(0);
  const judge = (bytes: Buffer): string | undefined => {
    const text = bytes.toString('latin1');
    if (isUtf8(bytes)) {
      seenUtf8 ||= /[\x80-\xff]/.test(text);
      for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) line++;
      return undefined;
    }
    const lines = text.split('\n').map((one) => Buffer.from(one, 'latin1'));
    const mixed = seenUtf8 || /^\xef\xbb\xbf|(?:[\xd0\xd1][\x80-\xbf]){3}/.test(text);
    if (!mixed && readsBetterAsKoi8(bytes)) {
      throw unusableFile('unknown-encoding', source.name, {
        ru: `похоже, что он записан в кодировке KOI8-R (koi8-r), а не в UTF-8 или Windows-1251. ${SAVE_AGAIN.ru}.`,
        en: `its encoding looks like KOI8-R (koi8-r), not UTF-8 or Windows-1251. ${SAVE_AGAIN.en}.`,
      });
    }
    if (!mixed && readsAsCyrillic(bytes)) return 'windows-1251';
    throw unreadableText(source.name, line + lines.findIndex((one) => !isUtf8(one)));
  };
  for await (const chunk of chunksOf(source)) {
    const bytes = Buffer.concat([rest, chunk]);
    // Cut after an ASCII byte, which is never part of a longer character. A cell without one is past its limit anyway.
    const end = bytes.findLastIndex((byte) => byte < 0x80) + 1;
    const encoding = judge(bytes.subarray(0, end));
    if (encoding) return encoding;
    rest = bytes.subarray(end);
    if (rest.length > chunk.length * 2 + SAMPLE_BYTES * 64) return 'utf-8';
  }
  return judge(rest) ?? 'utf-8';
}

function decoderFor(encoding: string, name: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw unusableFile('unknown-encoding', name, {
      ru: `кодировка «${encoding}» неизвестна. Например: utf-8, windows-1251, cp866, koi8-r.`,
      en: `the encoding “${encoding}” is not known. Examples: utf-8, windows-1251, cp866, koi8-r.`,
    });
  }
}

export async function* decodedChunks(source: TableSource, encoding: string): AsyncGenerator<string> {
  const decoder = decoderFor(encoding, source.name);
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw unusableFile('unknown-encoding', source.name, {
        ru: `файл обрезан или записан не в кодировке ${encoding}. ${SAVE_AGAIN.ru}.`,
        en: `it is cut short, or its encoding is not ${encoding}. ${SAVE_AGAIN.en}.`,
      });
    }
  };
  for await (const chunk of chunksOf(source)) yield decode(chunk);
  yield decode();
}
