import { isBlank, type Cell, type Row } from '../../spreadsheets/cell.ts';
import { filledCells, isDatum, wordsOf } from '../cells/figures.ts';
import { isMoney, readMeasure } from '../cells/units.ts';
import type { FieldFinder, Found } from './field-finder.ts';

export interface Heading {
  /** As it stands in the file; empty where the column has none. */
  name: string;
  found?: Found;
  /** What else the header says of the column, above or below its name. */
  beside?: string[];
}

export interface Header {
  /** The numbers of its rows. In a table with no header, `last` is the row before `first`. */
  first: number;
  last: number;
  headings: Heading[];
  /** How many different fields it names. */
  score: number;
}

const HINT = /^[([].*[)\]]$|^(д+\W?м+\W?г+|d+\W?m+\W?y+|y+\W?m+\W?d+|шт\.?|ед\.?|pcs)$/i;

/** A year may head a column, and `'000` is a unit. */
const isData = (cell: Cell): boolean => isDatum(cell) && !/^(20\d\d|['’]?000)$/.test(wordsOf(cell));

function header(first: number, last: number, headings: Heading[], finder: FieldFinder): Header {
  const fields = headings.map(({ name, found }) => found?.field ?? finder.findLoosely(name));
  // A peril's name stands in rows of data too.
  const score = new Set(fields.flatMap((field) => (field && !field.ticks ? field.key : []))).size;
  return { first, last, headings, score };
}

export function oneRow({ number, cells }: Row, finder: FieldFinder): Header {
  const headings = cells.map(wordsOf).map((name) => ({ name, found: finder.find(name) }));
  const single = header(number, number, headings, finder);
  return single.score < 3 && cells.some(isData) ? { ...single, score: 0 } : single;
}

/** A group's name, such as “Object 2”, stands over its first column and holds until the next. */
function twoRows(top: Row, bottom: Row, finder: FieldFinder): Header {
  let group = '';
  const headings = Array.from({ length: Math.max(top.cells.length, bottom.cells.length) }, (_, column): Heading => {
    const [upper, lower] = [wordsOf(top.cells[column]), wordsOf(bottom.cells[column])];
    group = upper || group;
    if (lower === '') return { name: upper, found: finder.find(upper) };
    const together = `${group} ${lower}`.trim();
    const found = finder.find(together) ?? finder.find(`${lower} ${group}`);
    if (found || readMeasure(lower)) return { name: together, found, beside: [group, lower] };
    const alone = finder.find(lower);
    const standsAlone = alone ?? finder.findLoosely(lower) ?? (upper === '' && !finder.find(group));
    return { name: standsAlone ? lower : together, found: alone, beside: [group] };
  });
  return header(top.number, bottom.number, headings, finder);
}

/** Units and hints under the names: words only, with a unit or a mask where a figure would stand. */
export function isUnitsRow(row: Row, headings: Heading[]): boolean {
  const words = filledCells(row).map(wordsOf);
  if (words.length === 0 || row.cells.some(isData)) return false;
  if (words.every((word) => HINT.test(word) && !readMeasure(word))) return true;
  return row.cells.some((cell, column) => {
    const kind = headings[column]?.found?.field.kind ?? 'amount';
    const word = wordsOf(cell);
    if (kind === 'date') return HINT.test(word);
    return (kind === 'amount' || kind === 'number') && readMeasure(word) !== undefined;
  });
}

function withUnits(names: Header, units: Row, finder: FieldFinder): Header {
  const headings = names.headings.map((heading, column): Heading => {
    const unit = wordsOf(units.cells[column]);
    const measure = readMeasure(unit);
    const beside = [...(heading.beside ?? []), unit];
    const name = `${heading.name}, ${unit}`;
    if (!measure || heading.name === '') return { ...heading, beside };
    if (isMoney(measure) && heading.found?.field.kind === 'amount') return { ...heading, name, beside };
    return { name, found: finder.find(name), beside };
  });
  return header(names.first, units.number, headings, finder);
}

/** “Buildings” and “Equipment” under “Sum insured”, with nothing under the first name. */
function dividesAmounts({ headings }: Header, below: Row): boolean {
  const first = headings.findIndex(({ name }) => name !== '');
  const divides = ({ found }: Heading, column: number): boolean =>
    found?.field.kind === 'amount' &&
    !headings[column + 1]?.name &&
    !isBlank(below.cells[column]) &&
    !isBlank(below.cells[column + 1]);
  return isBlank(below.cells[first]) && headings.some(divides);
}

export function headerScore(head: Row[], finder: FieldFinder): number {
  return Math.max(0, ...head.map((row) => oneRow(row, finder).score));
}

/** The header that has this row in it, with any groups above and units below. */
export function headerAt(head: Row[], place: number, finder: FieldFinder): Header {
  const row = head[place];
  if (!row) throw new Error('A table has at least one row');
  const wordsAt = (number: number): Row | undefined =>
    head.find((other) => other.number === number && !other.cells.some(isData));
  const [above, below] = [wordsAt(row.number - 1), wordsAt(row.number + 1)];

  let chosen = oneRow(row, finder);
  const ticks = ({ headings }: Header): number => headings.filter(({ found }) => found?.field.ticks).length;
  if (below) {
    const pair = twoRows(row, below, finder);
    const namesOptions = ticks(pair) > ticks(chosen) + 1;
    if (pair.score > chosen.score || namesOptions || dividesAmounts(chosen, below)) chosen = pair;
  }
  if (above) {
    const pair = twoRows(above, row, finder);
    if (pair.score > chosen.score) chosen = pair;
  }
  const units = wordsAt(chosen.last + 1);
  return units && isUnitsRow(units, chosen.headings) ? withUnits(chosen, units, finder) : chosen;
}

/** The first table's header. With no field named, the first row that is about as wide as any. */
export function findHeader(head: Row[], finder: FieldFinder): Header {
  const scores = head.map((row) => oneRow(row, finder).score);
  const best = Math.max(...scores);
  const widest = Math.max(...head.map((row) => filledCells(row).length));
  const isWide = (row: Row): boolean => filledCells(row).length * 2 >= widest;
  if (best < 2) {
    const named = head.findIndex((row, index) => isWide(row) && scores[index] === 1);
    const isFirst = named >= 0 && !head.slice(0, named).some((row) => isWide(row) && row.cells.some(isData));
    return headerAt(head, isFirst ? named : head.findIndex(isWide), finder);
  }
  // A table lower down may have more columns than the first.
  const fullest = scores.indexOf(best);
  const hasRows = (index: number): boolean =>
    head.slice(index + 1, fullest).some((row) => isWide(row) && row.cells.some(isData));
  const first = scores.findIndex((score, index) => score >= Math.max(2, best / 3) && hasRows(index));
  return headerAt(head, first < 0 ? fullest : first, finder);
}
