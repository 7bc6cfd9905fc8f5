import { fold } from '../wording/text.ts';

// The archive stores these forms, so a change to them needs a migration.

const SEPARATORS = /[\s\p{Cc}\p{Pd}\p{Pi}\p{Pf}−"'„`.,;:()№]+/u;

/** The words of a text, without case, ё or punctuation. Names sort by them. */
export function searchWords(text: string): string[] {
  const visible = text.toWellFormed().replace(/[№\p{Cf}]/gu, (mark) => (mark === '№' ? ' ' : ''));
  return fold(visible).split(SEPARATORS).filter(Boolean);
}

/** Letters that look alike as capitals, if not in both cases. */
const [LATIN_TWINS, CYRILLIC_TWINS] = ['abcehkmoptxy', 'авсенкмортху'];

/** Letters that Unicode does not take apart into a plain one and a mark, and the Ukrainian і. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', і: 'i' };

const swapping =
  (from: string, to: string) =>
  (word: string): string =>
    word.replace(/[a-zа-я]/g, (letter) => to[from.indexOf(letter)] ?? letter);

export const withCyrillicTwins = swapping(LATIN_TWINS, CYRILLIC_TWINS);
export const withLatinTwins = swapping(CYRILLIC_TWINS, LATIN_TWINS);

/** Й is a letter of its own. */
function withoutMarks(word: string): string {
  return word
    .replace(/[\u00c0-\u036f\u0450-\u04ff\u1e00-\u1eff]/g, (letter) => letter.normalize('NFD'))
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđıі]/g, (letter) => PLAIN[letter] ?? letter);
}

/** The words as they are compared: also without accents and stress marks, and with look-alikes all Cyrillic. */
export function plainWords(text: string): string[] {
  // A stress mark that is typed after its letter would otherwise turn into a space.
  const words = searchWords(text.replaceAll('´', ''));
  return withCyrillicTwins(withoutMarks(words.join(' '))).match(/[^ ]+/g) ?? [];
}
