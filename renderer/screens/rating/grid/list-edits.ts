import { isBlank, listOf, valueAt, withValue } from '../../../../shared/rating/request-paths.ts';
import type { InputValue, QuoteRequest } from '../../../../shared/rating/request.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import type { Cell } from './cell-range.ts';
import type { Column } from './columns.ts';

export const MAX_ROWS = 1000;

export type Row = Record<string, InputValue>;

/** Where rows go: over those from the cursor down, below the last, or instead of all. */
export type Placement = 'over' | 'below' | 'instead';

function tooManyRows(): UserError {
  return new UserError('too-many-rows', {
    ru: `В таблице может быть не больше ${MAX_ROWS} строк. Ничего не добавлено.`,
    en: `The table takes at most ${MAX_ROWS} rows. Nothing was added.`,
  });
}

export function rowsAt(request: QuoteRequest, path: string): Row[] {
  return listOf(valueAt(request, path)) as Row[];
}

/** Reasons are keyed by row number, so those of the rows below move up with them. `at` counts from 0. */
export function removeRow(request: QuoteRequest, path: string, at: number, count = 1): QuoteRequest {
  const prefix = `${path.replace(/^inputs\./, '')}.`;
  const reasons = Object.entries(request.reasons ?? {}).flatMap(([key, reason]) => {
    const [number, ...field] = key.slice(prefix.length).split('.');
    const row = Number(number) - 1;
    if (!key.startsWith(prefix) || row < at) return [[key, reason]];
    return row < at + count ? [] : [[prefix + [row + 1 - count, ...field].join('.'), reason]];
  });
  const shortened = withValue(request, path, rowsAt(request, path).toSpliced(at, count));
  return withValue(shortened, 'reasons', Object.fromEntries(reasons));
}

/** Writes over the rows from `at` down, as a spreadsheet does, leaving the columns that were not pasted. */
export function overwriteRows(request: QuoteRequest, path: string, at: number, pasted: Row[]): QuoteRequest {
  const rows = rowsAt(request, path);
  const from = Math.min(at, rows.length);
  if (from + pasted.length > MAX_ROWS) throw tooManyRows();
  const merged = pasted.map((row, place) =>
    Object.entries(row).reduce((changed, [id, value]) => withValue(changed, id, value), rows[from + place] ?? {}),
  );
  const written = rows.toSpliced(from, merged.length, ...merged);
  // Blank cells at the end of a column add no rows.
  return withValue(
    request,
    path,
    written.slice(0, Math.max(rows.length, written.findLastIndex((row) => !isBlank(row)) + 1)),
  );
}

/** Writes rows of values from a cell on. Empty rows at the foot, from that cell down, are dropped. */
export function writeCells(
  request: QuoteRequest,
  path: string,
  columns: Column[],
  from: Cell,
  values: unknown[][],
): QuoteRequest {
  if (from.row + values.length > MAX_ROWS) throw tooManyRows();
  const rows = rowsAt(request, path);
  const added = Array.from({ length: from.row + values.length - rows.length }, () => ({}));
  let written = withValue(request, path, [...rows, ...added]);
  for (const [down, row] of values.entries()) {
    for (const [across, { pathIn }] of columns.slice(from.column, from.column + row.length).entries())
      written = withValue(written, pathIn(from.row + down), row[across]);
  }
  const all = rowsAt(written, path);
  const last = all.findLastIndex(
    (row, at) => at < from.row || !isBlank(row) || columns.some(({ pathIn }) => !isBlank(valueAt(written, pathIn(at)))),
  );
  return withValue(written, path, all.slice(0, last + 1));
}

/** Removes every row, with its reasons. */
export function withoutRows(request: QuoteRequest, path: string): QuoteRequest {
  const prefix = `${path.replace(/^inputs\./, '')}.`;
  const reasons = Object.entries(request.reasons ?? {}).filter(([key]) => !key.startsWith(prefix));
  return withValue(withValue(request, path, []), 'reasons', Object.fromEntries(reasons));
}
