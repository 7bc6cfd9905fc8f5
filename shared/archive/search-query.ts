import { inLatinLayout, inRussianLayout } from '../wording/keyboard-layout.ts';
import { plainWords } from './search-words.ts';
import { formFinder } from './word-forms.ts';

/** What was typed between two spaces, in each way that it can be read. A reading needs all of its words. */
export type Readings = string[][];

/** With fewer letters, what was typed rightly would too often be part of some word in the other layout. */
const LAYOUTS = [
  { typedIn: /^[!-~]*[a-z][!-~]*$/i, retype: inRussianLayout, enough: /[а-яё]{2}/i },
  { typedIn: /^[^a-z]*[а-яё][^a-z]*$/i, retype: inLatinLayout, enough: /[a-z]{3}/i },
];

function readingsOf(typed: string): Readings {
  const retyped = LAYOUTS.flatMap(({ typedIn, retype, enough }) =>
    typedIn.test(typed) && enough.test(retype(typed)) ? [retype(typed)] : [],
  );
  return [typed, ...retyped].map((text) => [...new Set(plainWords(text))]).filter((words) => words.length > 0);
}

/** A text is found if it fits some reading of every part. Empty where nothing is asked for. */
export function readQuery(typed: string): Readings[] {
  return [...new Set(typed.split(/[^\S\ufeff]+/))].map(readingsOf).filter((readings) => readings.length > 0);
}

/** Searches a text that is at hand as the archive searches its own: a word is any part of one, or a form of one. */
export function textFinder(typed: string): (text: string) => boolean {
  const parts = readQuery(typed).map((readings) =>
    readings.map((words) => words.map((word) => ({ word, hasForm: formFinder(word) }))),
  );
  return (text) => {
    const plain = plainWords(text).join(' ');
    return parts.every((readings) =>
      readings.some((words) => words.every(({ word, hasForm }) => plain.includes(word) || hasForm(plain))),
    );
  };
}
