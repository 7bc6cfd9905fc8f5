import { stemmer as englishStem } from '@orama/stemmers/english';
import { stemmer as russianStem } from '@orama/stemmers/russian';
import { withLatinTwins } from './search-words.ts';

// All of these take `plainWords`. No stem is stored, so the stemmers may change with no migration.

const SHORTEST_ROOT = 2;
const LONGEST_ENDING = 5;

/** «Ветер» and «ветра», «дворец» and «дворца». */
function withFleetingVowel(stem: string): string[] {
  const [, start, vowel, last] = /^(.+[^аеиоуыэюя])([ео]?)([клнрц])$/.exec(stem) ?? [];
  if (!start) return [];
  return (vowel ? [''] : ['е', 'о']).map((other) => `${start}${other}${last}`);
}

function russianRoots(word: string): string[] {
  const stem = russianStem(word);
  // «ЗАО» is no form of «за».
  if (stem.length < 3 && /[аеиоуыэюя]$/.test(stem)) return [];
  return [stem, ...withFleetingVowel(stem)];
}

function englishRoots(word: string): string[] {
  // The stem of both “company” and “companies” is “compani”.
  const { length } = englishStem(withLatinTwins(word)).replace(/i$/, '');
  return length < 3 ? [] : [word.slice(0, length)];
}

/** What the forms of a word begin with. None, unless it is all Russian or all English letters. */
export function rootsOf(word: string): string[] {
  const roots = [
    ...(/^[а-я]+$/.test(word) ? russianRoots(word) : []),
    ...(/^[a-z]+$/.test(withLatinTwins(word)) ? englishRoots(word) : []),
  ];
  return [...new Set(roots)].filter((root) => root.length >= SHORTEST_ROOT);
}

const lettersIn = (text: string): string[] => text.match(/[a-zа-я]+/g) ?? [];

const isRootOf = (word: string, root: string): boolean =>
  word.startsWith(root) && word.length - root.length <= LONGEST_ENDING;

/** Every beginning of a word in the text that another word's root could be. */
export function possibleRoots(text: string): string[] {
  return lettersIn(text).flatMap((word) => {
    const shortest = Math.max(SHORTEST_ROOT, word.length - LONGEST_ENDING);
    return Array.from({ length: word.length - shortest + 1 }, (_, more) => word.slice(0, shortest + more));
  });
}

/**
 * Whether a text has a form of the word. Equal stems would not do for names, since a stemmer cuts «Газпром» to «газпр»
 * and «Газпрома» to «газпром». So each of the two must begin with the other's root.
 */
export function formFinder(word: string): (text: string) => boolean {
  const roots = rootsOf(word);
  const isForm = (other: string): boolean =>
    roots.some((root) => isRootOf(other, root)) && rootsOf(other).some((root) => word.startsWith(root));
  return (text) => roots.some((root) => text.includes(root)) && lettersIn(text).some(isForm);
}
