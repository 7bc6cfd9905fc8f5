import { fold } from '../../../shared/wording/text.ts';
import type { Row } from '../../spreadsheets/cell.ts';
import { fingerprintOf } from '../read/source-text.ts';
import { MARKS } from './layout.ts';
import { wordsIn } from './read-figure.ts';

// A caption repeats, for the reader's sake, what is entered elsewhere. Its mark remembers its words.

const digest = (words: string): string => fingerprintOf(fold(words)).slice(0, 8);

export function captionMark(words: string[], mark = MARKS.caption): string {
  return [mark, ...words.filter(Boolean).map(digest)].join(' ');
}

export const captionRow = (words: string[]): string[] => [captionMark(words), ...words];

export const isCaptionRow = ({ cells }: Row): boolean => wordsIn(cells[0]).startsWith(MARKS.caption);

export function isAsExported({ cells }: Row, column: number): boolean {
  return wordsIn(cells[0])
    .split(' ')
    .includes(digest(wordsIn(cells[column])));
}
