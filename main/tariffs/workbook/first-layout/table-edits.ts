import type { AxisDefinition } from '../../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../../shared/tariffs/keywords.ts';
import { fold } from '../../../../shared/wording/text.ts';
import { isBlank, type Cell } from '../../../spreadsheets/cell.ts';
import type { SourceEdit } from '../../editions/edit-source.ts';
import { byLowEnd, canonicalKey, type Heading, type TableGrid } from '../../table-grid.ts';
import { cellName, type CellEdit, type EditedWorkbook, type SheetRow } from '../edited-workbook.ts';
import { FAULT_WORDS } from '../fault-words.ts';
import { FIRST_VALUE_COLUMN, LABEL_COLUMN } from '../layout.ts';
import { numericKey, readFigure, wordsIn } from '../read-figure.ts';
import { FIRST_MARKS } from './marks.ts';

/** Gives the key that a heading cell stands for, as the file writes it if it is there. */
function keyReader(axis: AxisDefinition, headings: Heading[]): (cell: Cell | undefined) => string | undefined {
  const known = new Map<string, string>();
  for (const { key, label } of axis.options ? headings : []) known.set(fold(label.ru), key).set(fold(label.en), key);
  for (const { key } of headings) known.set(fold(canonicalKey(key)), key);
  return (cell) => {
    if (axis.options) return known.get(fold(wordsIn(cell)));
    const key = numericKey(axis, cell);
    return key && (known.get(canonicalKey(key)) ?? key);
  };
}

/** The sheet's column for each of the table's. Cells under no heading are the user's own workings. */
function findColumns(book: EditedWorkbook, header: SheetRow, { table, columns }: TableGrid): number[] {
  if (!table.column) return [FIRST_VALUE_COLUMN];
  const keyOf = keyReader(table.column, columns);
  const found = new Map<string, number>();
  header.cells.forEach((cell, column) => {
    if (column < FIRST_VALUE_COLUMN || isBlank(cell)) return;
    const key = keyOf(cell);
    if (!key || !table.column?.keys.includes(key)) book.fault(header, column, FAULT_WORDS.unknownLabel(wordsIn(cell)));
    else if (found.has(key)) book.fault(header, column, FAULT_WORDS.repeated);
    else found.set(key, column);
  });
  return columns.map(
    ({ key, label }) => found.get(key) ?? book.fault(header, LABEL_COLUMN, FAULT_WORDS.lacks(label)) ?? -1,
  );
}

function findRows(
  book: EditedWorkbook,
  header: SheetRow,
  columns: number[],
  { table, rows }: TableGrid,
): Map<string, SheetRow> {
  const keyOf = keyReader(table.row, rows);
  const found = new Map<string, SheetRow>();
  const seen = new Set<string>();
  for (const below of header.sheet.rows.filter(({ number }) => number > header.number)) {
    const row = { ...below, sheet: header.sheet };
    const heading = row.cells[LABEL_COLUMN];
    const key = keyOf(heading);
    if (isBlank(heading)) {
      if (columns.some((column) => !isBlank(row.cells[column]))) book.fault(row, LABEL_COLUMN, FAULT_WORDS.noKey);
    } else if (!key) {
      const cause = table.row.options ? FAULT_WORDS.unknownLabel : FAULT_WORDS.badKey;
      book.fault(row, LABEL_COLUMN, cause(wordsIn(heading), rows[0]?.key ?? ''));
    } else if (seen.has(canonicalKey(key))) {
      book.fault(row, LABEL_COLUMN, FAULT_WORDS.repeated);
    } else {
      seen.add(canonicalKey(key));
      found.set(key, row);
    }
  }
  if (found.size === 0) book.fault(header, LABEL_COLUMN, FAULT_WORDS.noRows);
  return found;
}

/** The cells that differ from the table's, and the rows that were added or deleted. */
export function tableEdits(book: EditedWorkbook, grid: TableGrid): CellEdit[] {
  const { id, table, rows, cells } = grid;
  const header = book.rowMarked(FIRST_MARKS.table(id), table.label);
  const columns = header ? findColumns(book, header, grid) : [-1];
  if (!header || columns.includes(-1)) return [];
  const found = findRows(book, header, columns, grid);

  const figureAt = (row: SheetRow, column: number, old = BLANK_CELL): string => {
    const figure = readFigure(row.cells[column], table.unit ?? 'number', old);
    if (typeof figure !== 'string') return book.fault(row, column, figure) ?? old;
    if (figure === '' && old !== BLANK_CELL) book.fault(row, column, FAULT_WORDS.emptied);
    return figure || old;
  };
  const figuresOf = (row: SheetRow): SourceEdit['value'] => {
    const byKey = new Map(columns.map((column, index) => [grid.columns[index]?.key, figureAt(row, column)]));
    return table.column ? table.column.keys.map((key) => byKey.get(key) ?? BLANK_CELL) : byKey.get(undefined);
  };

  const edits: CellEdit[] = [];
  rows.forEach(({ key, label }, index) => {
    const row = found.get(key);
    if (!row && table.row.options) book.fault(header, LABEL_COLUMN, FAULT_WORDS.lacks(label));
    else if (!row) edits.push({ path: ['tables', id, 'rows', key], cell: cellName(header, LABEL_COLUMN) });
    else {
      cells[index]?.forEach(({ value: old, path }, at) => {
        const column = columns[at] ?? FIRST_VALUE_COLUMN;
        const value = figureAt(row, column, old);
        if (value !== old) edits.push({ path, value, cell: cellName(row, column) });
      });
    }
  });
  for (const [key, row] of [...found].filter(([key]) => !(key in table.rows)).sort(([a], [b]) => byLowEnd(a, b))) {
    const after = rows.findLast((kept) => found.has(kept.key) && byLowEnd(kept.key, key) < 0)?.key;
    edits.push({ path: ['tables', id, 'rows', key], value: figuresOf(row), after, cell: cellName(row, LABEL_COLUMN) });
  }
  return edits;
}
