import { visible } from '../../../shared/wording/invisible.ts';
import { typeface } from './typeface.ts';

const LINE_BREAK = /\r\n?|[\v\f\u0085\u2028\u2029]/g;
const BEYOND_BASIC = /[^\n -~\u00a0А-яЁё]/gu;
// The font has glyphs for some of these, but they would hide or reorder text.
const NOT_TEXT = /\p{C}/u;

function hasGlyph(character: string): boolean {
  const codePoint = character.codePointAt(0) ?? 0;
  return !NOT_TEXT.test(character) && typeface('regular').hasGlyphForCodePoint(codePoint);
}

export function codeOf(character: string): string {
  return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** Text in which every character has a glyph: one that the font lacks becomes its code, `[U+4E2D]`. */
export function printable(text: string, onCode?: (character: string) => void): string {
  return visible(text)
    .replace(LINE_BREAK, '\n')
    .replaceAll('\t', ' ')
    .normalize('NFC')
    .replace(BEYOND_BASIC, (character) => {
      if (hasGlyph(character)) return character;
      onCode?.(character);
      return codeOf(character);
    });
}

/** The characters that `printable` turns into codes, each once. */
export function unprintable(text: string): string[] {
  const found = new Set<string>();
  printable(text, (character) => found.add(character));
  return [...found];
}
