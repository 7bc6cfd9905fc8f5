import { isBlank, type Cell, type Row } from '../spreadsheets/cell.ts';
import { OptionFinder } from '../tables/cells/choice-cell.ts';
import { figureOf, filledCells, isDatum, wordsOf } from '../tables/cells/figures.ts';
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
  const fits = (field: Field | undefined, column: number): boolean => {
    const cells = values[column] ?? [];
    return field !== undefined && cells.length > 0 && cells.filter(recogniser(field)).length * 2 >= cells.length;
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
  const inOrder = values.map((_, column) => fields[start + column]);
  const isAstray = (field: Field | undefined, column: number): boolean =>
    !fits(field, column) &&
    telling.some(
      (other) => fits(other, column) && (field || !inOrder.some((one, at) => one === other && fits(one, at))),
    );
  if (cursor !== undefined && width === 1) return inOrder;
  if (!inOrder.some(isAstray)) return inOrder;

  const naming = fields.find(({ kind }) => kind === 'text');
  const told = values.map((_, column) =>
    countsRows(column) ? undefined : telling.find((field) => fits(field, column)),
  );
  const first = told.findIndex((field, column) => !field && fits(naming, column));
  return told.map((field, column) => (column === first ? naming : field));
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
