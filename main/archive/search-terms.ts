import type { Readings } from '../../shared/archive/search-query.ts';
import { possibleRoots, rootsOf } from '../../shared/archive/word-forms.ts';

// SQLite's own trigram index does not fold ё and finds nothing under three letters, so the index is fed pieces of words
// made here. Pieces of five, a number's group, keep digits quick to find among a million, where any three are common.
const PIECE_LENGTHS = [5, 3, 2, 1];

/** Begins the pieces of all that is not the client's, so that a search for clients never wades through them. */
const DETAIL = '§';
/** Begins a piece that may be a word's root. */
const ROOT = '¬';

/** What a quote is found by, as `plainWords` with spaces between. */
export interface Terms {
  /** The insured's name and INN, and the quote's number. */
  client: string;
  /** The broker, the subject and the names of objects. */
  described: string;
  /** What came after the issue: the policy's number, and those of the documents based on the quote. */
  later: string;
}

export type Scope = 'client' | 'everything';

/** Latin, Cyrillic and their punctuation. A newer Unicode may fold a rarer character otherwise. */
export function foldsAlikeEverywhere(text: string): boolean {
  return !/[^\t-\r -\u036f\u0400-\u052f\u2000-\u2064№₽]/.test(text);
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

function piecesOf(text: string): string[] {
  const words = text.split(' ').map(letters);
  return [
    ...words.flatMap((word) => PIECE_LENGTHS.flatMap((length) => pieces(word, length))),
    ...possibleRoots(text).map((root) => ROOT + root),
  ];
}

export function indexedPieces({ client, described, later }: Terms): string {
  const details = piecesOf(`${described} ${later}`).map((piece) => DETAIL + piece);
  return [...new Set([...piecesOf(client), ...details])].join(' ');
}

const allOf = (queries: string[]): string => `(${queries.join(' AND ')})`;
const anyOf = (queries: string[]): string => `(${queries.join(' OR ')})`;

function wordQuery(word: string, mark: string): string {
  const spelt = letters(word);
  const wanted = new Set(pieces(spelt, PIECE_LENGTHS.find((length) => length <= spelt.length) ?? 1));
  const token = (piece: string): string => `"${mark}${piece}"`;
  return anyOf([allOf([...wanted].map(token)), ...rootsOf(word).map((root) => token(ROOT + root))]);
}

/** An FTS5 query for rows that have every piece, or a root, of each word. The caller confirms the words themselves. */
export function matchQuery(parts: Readings[], scope: Scope): string {
  const marks = scope === 'client' ? [''] : ['', DETAIL];
  const anywhere = (word: string): string => anyOf(marks.map((mark) => wordQuery(word, mark)));
  return allOf(parts.map((readings) => anyOf(readings.map((words) => allOf(words.map(anywhere))))));
}
