import { fold, type Lang } from '../../../../shared/wording/text.ts';
import { SHEET_WORDS } from '../sheet-words.ts';
import type { Column } from './column.ts';
import type { RecordSheet } from './record-sheet.ts';

/** One cell of a header row: a column, and which of its cells stands there. */
export interface Heading {
  column: Column;
  part: number;
  words: string;
}

const ENDS = [
  { ru: 'От', en: 'From' },
  { ru: 'До', en: 'To' },
];

export const partIn = (lang: Lang): number => (lang === 'ru' ? 0 : 1);

/** Translations come last, out of the way. */
export function headingsOf({ address, columns }: RecordSheet, lang: Lang): Heading[] {
  const own = [...address, ...columns].flatMap((column): Heading[] =>
    column.kind === 'range'
      ? ENDS.map((end, part) => ({ column, part, words: end[lang] }))
      : [{ column, part: column.kind === 'text' ? partIn(lang) : 0, words: column.title[lang] }],
  );
  const translations = own
    .filter(({ column }) => column.kind === 'text')
    .map(({ column, part, words }) => ({
      column,
      part: 1 - part,
      words: `${words} ${SHEET_WORDS.otherLanguage[lang]}`,
    }));
  return [...own, ...translations];
}

/** By their folded words, in either language. */
export function knownHeadings(sheet: RecordSheet): Map<string, Heading> {
  return new Map(
    [...headingsOf(sheet, 'ru'), ...headingsOf(sheet, 'en')].map((heading) => [fold(heading.words), heading]),
  );
}
