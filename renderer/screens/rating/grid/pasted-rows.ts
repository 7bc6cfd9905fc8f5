import { parse } from 'csv-parse/browser/esm/sync';
import { listOf } from '../../../../shared/rating/request-paths.ts';
import type { InputValue } from '../../../../shared/rating/request.ts';
import type { ListInput } from '../../../../shared/tariffs/definition.ts';
import { fold } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import { MAX_ROWS, tooManyRows, type Row } from './list-edits.ts';
import { keyNamed, readPastedCell, readYesOrNo } from './pasted-cell.ts';

const MAX_PASTE_LENGTH = 2_000_000;
const MAX_CELL_LENGTH = 2000;
const MAX_COLUMNS = 100;
const MAX_TITLE_ROWS = 5;
const TOTALS = /^(итого( .*)?|(всего|total|grand total)( по .*| .*:)?):?$/;
const ROW_NUMBER = /^(№|n|no\.?|#)( ?п\/?п)?$/;
const SCALE = /(?:^|[\s,(])(тыс|млн|млрд|thousand|million|billion)/;

/** A column holds a field, or says yes or no to one option of it. `scale` is the `тыс` of `Сумма, тыс. руб.`. */
type Column = { field: string; option?: string; scale?: string } | undefined;

export interface PastedRows {
  rows: Row[];
  /** The headings, or else the first cells, of the columns that had no place to go. */
  leftOut: string[];
}

function tooLarge(): UserError {
  return new UserError('paste-too-large', {
    ru: `Ничего не вставлено: допускается до ${MAX_ROWS} строк, ${MAX_COLUMNS} столбцов и ${MAX_CELL_LENGTH} знаков в ячейке.`,
    en: `Nothing was pasted: the limits are ${MAX_ROWS} rows, ${MAX_COLUMNS} columns and ${MAX_CELL_LENGTH} characters in a cell.`,
  });
}

function cellsOf(clipboard: string): string[][] {
  const options = { delimiter: '\t', record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true };
  try {
    return parse(clipboard, { ...options, relax_quotes: true });
  } catch {
    // Excel does not escape a quotation mark that merely opens a cell.
    return parse(clipboard, { ...options, quote: false });
  }
}

/** Without its unit: `Страховая сумма, руб.`. */
const bareHeading = (heading: string): string => heading.replace(/[,(].*$/s, '').replace('*', '');

function columnHeaded(heading: string, { fields, item }: ListInput): Column {
  const bare = bareHeading(heading);
  const field = keyNamed(heading, fields) ?? keyNamed(bare, fields);
  if (field) return { field, scale: SCALE.exec(fold(heading))?.[1] };
  for (const [id, definition] of Object.entries(fields)) {
    if (definition.type === 'text' && keyNamed(bare, { item: { label: item } })) return { field: id };
    const option = definition.type === 'choices' ? keyNamed(heading, definition.options) : undefined;
    if (option) return { field: id, option };
  }
  return undefined;
}

function isHeader(cells: string[], list: ListInput): boolean {
  const filled = cells.filter((cell) => cell.trim());
  const fields = filled.map((cell) => columnHeaded(cell, list)).filter((column) => column && !column.option);
  if (fields.length >= 2) return true;
  // A lone word counts only as a field's whole name, among no figures: an object may be called anything.
  const whole = Object.values(list.fields).flatMap(({ label }) => [fold(label.ru), fold(label.en)]);
  const named = filled.some((cell) => whole.includes(fold(bareHeading(cell))));
  return named && !filled.some((cell) => /^\d/.test(cell.trim()));
}

/** A total has its word and its figures, and nothing else. */
function isTotal(cells: string[]): boolean {
  const worded = cells.filter((cell) => cell.trim() && !/^[\d$€]/.test(cell.trim()));
  return worded.length === 1 && TOTALS.test(fold(worded[0] ?? ''));
}

function readRow(cells: string[], columns: Column[], list: ListInput, currency: string): Row {
  const row: Row = {};
  for (const [place, column] of columns.entries()) {
    const field = column && list.fields[column.field];
    if (!column || !field) continue;
    const cell = cells[place]?.trim() ?? '';
    if (column.option) {
      const yes = readYesOrNo(cell);
      const added = yes === undefined ? [cell] : yes ? [column.option] : [];
      row[column.field] = [...new Set([...listOf(row[column.field]), ...added])] as InputValue[];
      continue;
    }
    const value = readPastedCell(cell, field, currency);
    const scales = column.scale && field.type === 'amount' && /^[\d.]+$/.test(String(value));
    row[column.field] = scales ? readPastedCell(`${String(value)} ${column.scale}`, field, currency) : value;
  }
  return row;
}

/** Reads cells copied from a spreadsheet: by their headings if they have them, and otherwise from `firstField` on. */
export function readPastedRows(clipboard: string, list: ListInput, firstField: string, currency: string): PastedRows {
  if (clipboard.length > MAX_PASTE_LENGTH) throw tooLarge();
  const lines = cellsOf(clipboard.replace(/^\ufeff/, '')).filter((cells) => cells.some((cell) => cell.trim()));
  if (lines.length > 2 * MAX_ROWS) throw tooManyRows();
  if (lines.some((cells) => cells.length > MAX_COLUMNS || cells.some(({ length }) => length > MAX_CELL_LENGTH))) {
    throw tooLarge();
  }
  const headerAt = lines.slice(0, MAX_TITLE_ROWS + 1).findIndex((cells) => isHeader(cells, list));
  const header = lines[headerAt];
  const body = lines.slice(headerAt + 1).filter((cells) => !isTotal(cells));
  if (body.length > MAX_ROWS) throw tooManyRows();

  const ids = Object.keys(list.fields);
  const width = Math.max(0, ...body.map((cells) => cells.length));
  // Whole rows go in from the first column, wherever the cursor stands.
  const first = width >= ids.length ? 0 : Math.max(0, ids.indexOf(firstField));
  const found = header?.map((cell) => columnHeaded(cell, list));
  const columns: Column[] = found
    ? found.map((column, place) => (found.slice(0, place).some((other) => same(other, column)) ? undefined : column))
    : ids.slice(first, first + width).map((field) => ({ field }));

  const leftOut = Array.from({ length: width }, (_, place) => {
    const sample = columns[place] ? undefined : body.map((cells) => cells[place]?.trim()).find(Boolean);
    return sample ? header?.[place]?.trim() || sample : '';
  }).filter((heading) => heading && !ROW_NUMBER.test(fold(heading)));
  return { rows: body.map((cells) => readRow(cells, columns, list, currency)), leftOut };
}

function same(one: Column, other: Column): boolean {
  return one?.field === other?.field && one?.option === other?.option;
}
