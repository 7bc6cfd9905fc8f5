import { fold } from '../../shared/wording/text.ts';

// SQLite's own trigram index does not fold ё and finds nothing under three letters, so the index is fed pieces of words
// made here. Pieces of five, a number's group, keep digits quick to find among a million, where any three are common.
const PIECE_LENGTHS = [5, 3, 2, 1];

const SEPARATORS = /[\s\p{Cc}\p{Pd}\p{Pi}\p{Pf}−"'„`.,;:()№]+/u;

/** The words of a name or a query, in the form in which they are compared. */
export function searchWords(text: string): string[] {
  const visible = text.toWellFormed().replace(/[№\p{Cf}]/gu, (mark) => (mark === '№' ? ' ' : ''));
  return fold(visible).split(SEPARATORS).filter(Boolean);
}

/** Latin, Cyrillic and their punctuation. A newer Unicode may fold a rarer character otherwise. */
export function foldsAlikeEverywhere(text: string): boolean {
  return !/[^ -\u036f\u0400-\u052f\u2000-\u2064№₽]/.test(text);
}

/** Other punctuation moves to its full-width form, which FTS5 takes for a letter and never for syntax. */
function letters(word: string): string[] {
  return [...word.replace(/[!-/:-@[-`{-~]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0))];
}

function pieces(word: string[], length: number): string[] {
  const found: string[] = [];
  for (let start = 0; start + length <= word.length; start++) {
    let piece = '';
    for (let place = start; place < start + length; place++) piece += word[place];
    found.push(piece);
  }
  return found;
}

export function indexedPieces(words: string[]): string {
  return words
    .map(letters)
    .flatMap((word) => PIECE_LENGTHS.map((length) => pieces(word, length).join(' ')))
    .join(' ');
}

/** An FTS5 query for rows that have every piece of every word. The caller confirms the words themselves. */
export function matchQuery(words: string[]): string {
  const wanted = words
    .map(letters)
    .flatMap((word) => pieces(word, PIECE_LENGTHS.find((length) => length <= word.length) ?? 1));
  return [...new Set(wanted)].map((piece) => `"${piece}"`).join(' ');
}
