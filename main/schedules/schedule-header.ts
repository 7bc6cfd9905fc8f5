import { isBlank, type Cell, type Row } from '../spreadsheets/cell.ts';
import { OptionFinder } from '../tables/cells/choice-cell.ts';
import { figureOf, filledCells, isDatum, wordsOf } from '../tables/cells/figures.ts';
import { isMoney, readMeasure } from '../tables/cells/units.ts';
import { statementsIn } from '../tables/columns/column-units.ts';
import type { FieldFinder } from '../tables/columns/field-finder.ts';
import type { Field } from '../tables/columns/field.ts';
import { findHeader, type Header, type Heading } from '../tables/columns/header.ts';
import type { Table } from '../tables/sources/table.ts';

/** Tells whether a cell looks like a field's value. */
function recogniser(field: Field): (cell: Cell) => boolean {
  if (field.kind === 'amount' || field.kind === 'number') return (cell) => figureOf(cell) !== undefined;
  if (!field.options) return (cell) => !isDatum(cell);
  const options = new OptionFinder(field);
  const ids = new Set(field.options.map(([id]) => id));
  return (cell) => [options.readMany(wordsOf(cell)).value].flat().some((id) => ids.has(String(id)));
}

/** For a table that does not name its columns: the grid's order if the values bear it out, or else what they look like. */
function fieldsByValues(rows: Row[], fields: Field[], cursor: string | undefined): (Field | undefined)[] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const values = Array.from({ length: width }, (_, column) =>
    rows.map(({ cells }) => cells[column] ?? '').filter((cell) => !isBlank(cell)),
  );
  const shares = new Map(
    fields.map((field) => [field, values.map((cells) => cells.filter(recogniser(field)).length / (cells.length || 1))]),
  );
  // Some names are kinds too, so of two columns of options the purer is meant.
  const fits = (field: Field | undefined, column: number): boolean => {
    const all = (field && shares.get(field)) ?? [];
    return (all[column] ?? 0) >= Math.max(0.5, ...(field?.options ? all : []));
  };
  const countsRows = (column: number): boolean =>
    (values[column] ?? []).every((cell, place, cells) => figureOf(cell)?.eq(figureOf(cells[0])?.plus(place) ?? -1)) &&
    wordsOf(values[column]?.[0]).length <= 3 &&
    column === 0;
  const telling = fields.filter(({ kind }) => kind !== 'text');

  // Whole rows go in from the first column, wherever the cursor stands.
  const start =
    width >= fields.length
      ? 0
      : Math.max(
          0,
          fields.findIndex(({ key }) => key === cursor),
        );
  const namesUnits = (column: number): boolean =>
    width > 1 &&
    values[column]?.length !== 0 &&
    (values[column] ?? []).every((cell) => isMoney(readMeasure(wordsOf(cell)) ?? {}));
  const inOrder = values.map((_, column) => (namesUnits(column) ? undefined : fields[start + column]));
  const isAstray = (field: Field | undefined, column: number): boolean =>
    !fits(field, column) &&
    telling.some(
      (other) => fits(other, column) && (field || !inOrder.some((one, at) => one === other && fits(one, at))),
    );
  if (cursor !== undefined && width === 1) return inOrder;
  // A second column of figures may be the sums, so it has to be asked about.
  const amount = fields.find(({ kind }) => kind === 'amount');
  const withRivals = inOrder.map((field, column) => field ?? (fits(amount, column) ? amount : undefined));
  if (!withRivals.some(isAstray)) return withRivals;

  const naming = fields.find(({ kind }) => kind === 'text');
  const told = values.map((_, column) =>
    countsRows(column) ? undefined : telling.find((field) => fits(field, column)),
  );
  const first = told.findIndex((field, column) => !field && fits(naming, column) && !namesUnits(column));
  return told.map((field, column) => (column === first ? naming : field));
}

/** The words that may head columns: those above the first figure. */
export function possibleHeadings({ head }: Table): string[] {
  const firstData = head.findIndex((row) => filledCells(row).length > 1 && row.cells.some(isDatum));
  return head.slice(0, Math.max(0, firstData)).flatMap((row) => filledCells(row).map(wordsOf));
}

export function scheduleHeader({ head }: Table, finder: FieldFinder, cursor?: string): Header {
  const named = findHeader(head, finder);
  const fields = finder.fields.filter(({ ticks }) => !ticks);
  const isLone =
    named.score === 1 &&
    named.headings.every(({ found, name }) => !found && finder.findLoosely(name)?.kind !== 'amount');
  // “Имущество” at the top of a column of names may be one of them.
  const ticks = named.headings.filter(({ found }) => found?.field.ticks).length;
  if (named.score > 0 ? !isLone : ticks > 1 && head.length > 1) return named;

  const firstData = head.findIndex(({ cells }) => cells.some(isDatum));
  const above = head.slice(0, Math.max(0, firstData));
  const recognisers = fields.filter(({ options }) => options).map(recogniser);
  const names = above.findLast(
    (row) => filledCells(row).length > 1 && !row.cells.some((cell) => recognisers.some((knows) => knows(cell))),
  );
  const last = (names ?? above.findLast((row) => statementsIn(row).length > 0))?.number ?? 0;
  const below = head.filter(({ number }) => number > last);
  const full = below.filter((row) => filledCells(row).length > 1);
  const headings = fieldsByValues(full.length > 0 ? full : below, fields, cursor).map((field, column): Heading => ({
    name: wordsOf(names?.cells[column]),
    found: field && { field, guessed: names !== undefined && field.kind !== 'text' },
  }));
  return { first: names?.number ?? last + 1, last, headings, score: 0 };
}
