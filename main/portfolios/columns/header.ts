import { isBlank, type Cell, type Row } from '../../spreadsheets/cell.ts';
import { shownCell } from '../cells/shown-cell.ts';
import { readMeasure, splitMeasure } from '../cells/units.ts';
import type { FieldFinder, Found } from './field-finder.ts';

export interface Heading {
  /** As it stands in the file; empty where the column has none. */
  name: string;
  found?: Found;
}

export interface Header {
  /** The numbers of its rows: the same, unless it takes two. */
  first: number;
  last: number;
  headings: Heading[];
  /** How many different fields it names. */
  score: number;
}

const wordsOf = (cell: Cell | undefined): string =>
  shownCell(cell ?? '', 'ru')
    .replace(/\s+/g, ' ')
    .trim();
const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => !isBlank(cell));

function header(first: Row, last: Row, headings: Heading[]): Header {
  const score = new Set(headings.flatMap(({ found }) => found?.field.key ?? [])).size;
  return { first: first.number, last: last.number, headings, score };
}

function oneRow(row: Row, finder: FieldFinder): Header {
  return header(
    row,
    row,
    row.cells.map(wordsOf).map((name) => ({ name, found: finder.find(name) })),
  );
}

/** A group's name, such as “Object 2”, stands over its first column and holds until the next. */
function twoRows(top: Row, bottom: Row, finder: FieldFinder): Header {
  let group = '';
  const headings = Array.from({ length: Math.max(top.cells.length, bottom.cells.length) }, (_, column): Heading => {
    const [upper, lower] = [wordsOf(top.cells[column]), wordsOf(bottom.cells[column])];
    group = upper || group;
    if (lower === '') return { name: upper, found: finder.find(upper) };
    const together = `${group} ${lower}`.trim();
    const found = finder.find(together);
    if (found || readMeasure(lower)) return { name: together, found };
    const alone = finder.find(lower);
    // Under “Amounts, thousand RUB”.
    const measure = alone?.field.kind === 'amount' ? splitMeasure(group).measure : undefined;
    if (alone && measure && !alone.measure) return { name: together, found: { ...alone, measure } };
    return { name: alone || upper === '' ? lower : together, found: alone };
  });
  return header(top, bottom, headings);
}

function isUnitsRow(row: Row): boolean {
  const words = filled(row)
    .map(wordsOf)
    .filter((word) => !/^[-–—]$/.test(word));
  const isUnit = (word: string): boolean =>
    readMeasure(word) !== undefined || /^[([].*[)\]]$|^д+\W?м+\W?г+$|^шт\.?$|^ед\.?$/i.test(word);
  return words.length > 0 && words.every((word) => isUnit(word) && !/\d/.test(word));
}

export function headerScore(head: Row[], finder: FieldFinder): number {
  return Math.max(0, ...head.map((row) => oneRow(row, finder).score));
}

/** The row, or two rows, that name the most fields. With none named, the first row that is about as wide as any. */
export function findHeader(head: Row[], finder: FieldFinder): Header {
  const singles = head.map((row) => oneRow(row, finder));
  const best = Math.max(...singles.map(({ score }) => score));
  const widest = Math.max(...head.map((row) => filled(row).length));
  const isWide = (row: Row): boolean => filled(row).length * 2 >= widest;
  const place = head.findIndex((row, index) => (best >= 2 ? singles[index]?.score === best : isWide(row)));
  const [above, row, below, single] = [head[place - 1], head[place], head[place + 1], singles[place]];
  if (!row || !single) throw new Error('A table has at least one row');

  const isWords = (other: Row | undefined, step: number): other is Row =>
    other?.number === row.number + step &&
    filled(other).every((cell) => typeof cell === 'string' && !/^[\s.,/-]*\d[\d\s.,/-]*$/.test(cell));
  let chosen = single;
  if (isWords(below, 1)) {
    const pair = twoRows(row, below, finder);
    if (pair.score > chosen.score) chosen = pair;
    else if (isUnitsRow(below)) chosen = withUnits(row, below, finder);
  }
  if (isWords(above, -1)) {
    const pair = twoRows(above, row, finder);
    if (pair.score > chosen.score) chosen = pair;
  }
  return chosen;
}

function withUnits(names: Row, units: Row, finder: FieldFinder): Header {
  const headings = names.cells.map((cell, column): Heading => {
    const unit = wordsOf(units.cells[column]);
    const name = readMeasure(unit) ? `${wordsOf(cell)}, ${unit}` : wordsOf(cell);
    return { name, found: finder.find(name) };
  });
  return header(names, units, headings);
}
