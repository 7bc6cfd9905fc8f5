import type { TableDefinition } from '../../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../../shared/tariffs/keywords.ts';
import { rowAxes, splitRowKey } from '../../../../shared/tariffs/table-keys.ts';
import { fold, LANGS, type Text } from '../../../../shared/wording/text.ts';
import { isBlank, type Cell } from '../../../spreadsheets/cell.ts';
import type { Sheet } from '../../../spreadsheets/workbook-reader.ts';
import { canonicalKey } from '../../table-grid.ts';
import { isAsExported, isCaptionRow } from '../captions.ts';
import { rowsOf, type SheetRow } from '../edited-workbook.ts';
import { FAULT_WORDS } from '../fault-words.ts';
import { MARKS } from '../layout.ts';
import { DASH, wordsIn } from '../read-figure.ts';
import type { Reading } from '../reading.ts';
import { CellFault, figureIn } from '../records/cell-values.ts';
import { atCells } from '../records/read-records.ts';
import { valueAt } from '../tariff-tree.ts';
import { keyReader, optionReader, type KeyReader } from './table-keys.ts';

/** How far down a sheet its table's name may stand. */
const TOP_ROWS = 5;

/** A table's sheet: its name in column `left`, then a row of headings, then the rows, which start in that column. */
interface TableSheet {
  id: string;
  named: SheetRow;
  left: number;
  /** As its own sheets have it, before any check. */
  table: TableDefinition;
  old?: TableDefinition;
}

function findName({ tree }: Reading, sheet: Sheet): Pick<TableSheet, 'id' | 'named' | 'left'> | undefined {
  const rows = sheet.rows.slice(0, TOP_ROWS).map((row) => ({ ...row, sheet }));
  for (const named of rows.filter((row) => !isCaptionRow(row))) {
    const isMarked = wordsIn(named.cells[0]).split(' ')[0] === MARKS.table && !isBlank(named.cells[1]);
    const left = named.cells.findIndex((cell, column) => !isBlank(cell) && !(isMarked && column === 0));
    const id = wordsIn(named.cells[left]);
    if (tree.at(['tables', id])) return { id, named, left };
  }
  return undefined;
}

/** A caption may be rewritten to what the table's own sheets now say. One that was never exported is the user's. */
function takeCaption(reading: Reading, row: SheetRow, column: number, says: (Text | undefined)[]): void {
  const typed = fold(wordsIn(reading.take(row, column)));
  const isTrue = says.some((text) => text && LANGS.some((lang) => fold(text[lang]) === typed));
  const isExported = column > 0 && !isBlank(row.cells[0]) && typed !== '';
  if (isExported && !isTrue && !isAsExported(row, column)) reading.book.fault(row, column, FAULT_WORDS.caption);
}

function cellReader(
  reading: Reading,
  { unit = 'number', gives }: TableDefinition,
): (cell: Cell | undefined, old: unknown) => string {
  const readClass = gives === undefined ? undefined : optionReader(reading, gives);
  return (cell, old) => {
    if (isBlank(cell)) throw new CellFault(FAULT_WORDS.emptyCell);
    if (DASH.test(wordsIn(cell))) return BLANK_CELL;
    return readClass ? readClass(cell) : figureIn(cell, { unit, old });
  };
}

function isReadBy(read: KeyReader, cell: Cell | undefined): boolean {
  try {
    return Boolean(read(cell));
  } catch (error) {
    if (error instanceof CellFault) return false;
    throw error;
  }
}

/** A table with one column of figures needs no headings, and no table's first row may be taken for them. */
function isData(reading: Reading, { table, left }: TableSheet, row: SheetRow): boolean {
  if (wordsIn(row.cells[0]).startsWith(MARKS.tableHeader)) return false;
  const axes = rowAxes(table);
  const hasKey = axes.some((axis, at) => isReadBy(keyReader(reading, axis, []), row.cells[left + at]));
  return (
    hasKey ||
    (!table.column && isReadBy((cell) => cellReader(reading, table)(cell, undefined), row.cells[left + axes.length]))
  );
}

/** The sheet's column for each key, in the old table's order if the keys are the same. */
function readColumns(
  reading: Reading,
  { id, table, old }: TableSheet,
  header: SheetRow,
  first: number,
): Map<string, number> | undefined {
  const { book, tree } = reading;
  const headed = reading.left(header, first);
  if (!table.column) {
    const second = headed.find((column) => column === first + 1);
    return second === undefined ? new Map([['', first]]) : book.fault(header, second, FAULT_WORDS.secondColumn);
  }
  if (headed.length === 0) return book.fault(header, first, FAULT_WORDS.noColumns);
  const earlier = old?.column?.keys ?? [];
  const [read, found] = [keyReader(reading, table.column, earlier), new Map<string, number>()];
  for (const column of headed) {
    const key = atCells(reading, header, [column], () => read(reading.take(header, column)));
    if (key !== undefined && found.has(key)) book.fault(header, column, FAULT_WORDS.repeated);
    else if (key !== undefined) found.set(key, column);
  }
  if (found.size < headed.length) return undefined;
  const isSame = earlier.length === found.size && earlier.every((key) => found.has(key));
  const columns = new Map((isSame ? earlier : [...found.keys()]).map((key) => [key, found.get(key) ?? first]));
  const path = ['tables', id, 'column', 'keys'];
  tree.set(path, [...columns.keys()]);
  [...columns.values()].forEach((column, at) => tree.note([...path, at], { row: header, column }));
  return columns;
}

function readRows(
  reading: Reading,
  { id, left, table, old }: TableSheet,
  rows: SheetRow[],
  columns: Map<string, number>,
): void {
  const { book, tree } = reading;
  const oldKeys = Object.keys(old?.rows ?? {}).map((key) => ({ key, parts: old ? splitRowKey(old, key) : [] }));
  const written = new Map(oldKeys.map(({ key, parts }) => [parts.join(' | '), key]));
  const axes = rowAxes(table);
  const readers = axes.map((axis, at) =>
    keyReader(
      reading,
      axis,
      oldKeys.flatMap(({ parts }) => parts[at] ?? []),
    ),
  );
  const [readCell, seen] = [cellReader(reading, table), new Set<string>()];
  const oldPlaces = new Map((old?.column?.keys ?? []).map((key, at) => [key, at]));

  for (const row of rows) {
    if ([...axes.map((_, at) => left + at), ...columns.values()].every((column) => isBlank(row.cells[column])))
      continue;
    if (row.struck) book.fault(row, left, FAULT_WORDS.struck);
    const parts = readers.map((read, at) => {
      const cell = reading.take(row, left + at);
      return isBlank(cell)
        ? book.fault(row, left + at, FAULT_WORDS.noKey)
        : atCells(reading, row, [left + at], () => read(cell));
    });
    if (parts.includes(undefined)) continue;
    const identity = parts.map((part = '', at) => (axes[at]?.options ? part : canonicalKey(part))).join('|');
    if (seen.has(identity)) book.fault(row, left, FAULT_WORDS.repeated);
    seen.add(identity);

    const key = written.get(parts.join(' | ')) ?? parts.join(' | ');
    const [path, before] = [['tables', id, 'rows', key], valueAt(old?.rows, [key])];
    const cells = [...columns].map(([name, column], at) => {
      const was = Array.isArray(before) ? (before[oldPlaces.get(name) ?? -1] as unknown) : before;
      if (table.column) tree.note([...path, at], { row, column });
      return atCells(reading, row, [column], () => readCell(reading.take(row, column), was)) ?? BLANK_CELL;
    });
    tree.note(path, { row, column: table.column ? left : left + axes.length, keyColumn: left });
    tree.set(path, table.column ? cells : (cells[0] ?? BLANK_CELL));
  }
}

function readTable(reading: Reading, found: TableSheet): void {
  const { id, named, left, table } = found;
  const axes = rowAxes(table);
  const [all, first] = [rowsOf(named.sheet), left + axes.length];
  const says = [table.label, table.column?.label, ...axes.map(({ label }) => label)];
  reading.take(named, left);
  for (const row of all.filter((each) => isCaptionRow(each) || (each.number === named.number && left > 0)))
    if (!isBlank(row.cells[0])) for (const column of reading.left(row)) takeCaption(reading, row, column, says);

  const below = all.filter(
    (row) => row.number > named.number && !isCaptionRow(row) && reading.left(row, left).length > 0,
  );
  const [header] = below;
  if (!header) return reading.book.fault(named, left, FAULT_WORDS.noRows);
  if (isData(reading, found, header)) {
    if (table.column) return reading.book.fault(header, first, FAULT_WORDS.noColumns);
    return readRows(reading, found, below, new Map([['', first]]));
  }
  for (let column = left; column < first + (table.column ? 0 : 1); column++) {
    if (left > 0) takeCaption(reading, header, column, says);
    else reading.take(header, column);
  }
  const columns = readColumns(reading, found, header, first);
  reading.tree.note(['tables', id, 'rows'], { row: header, column: left });
  if (columns && below.length === 1) reading.book.fault(header, left, FAULT_WORDS.noRows);
  if (columns) readRows(reading, found, below.slice(1), columns);
}

/** `sheets` are those that hold no records. */
export function readTables(reading: Reading, sheets: Sheet[]): void {
  const { book, tree, base } = reading;
  const unread = new Set(tree.keysAt(['tables']));
  for (const found of sheets.flatMap((sheet) => findName(reading, sheet) ?? [])) {
    const table = tree.at(['tables', found.id]) as unknown as TableDefinition;
    const hasAxes = [table.column ?? table.row, ...rowAxes(table)].every((axis) => axis?.match);
    if (!unread.delete(found.id)) book.fault(found.named, found.left, FAULT_WORDS.secondSheet);
    else if (hasAxes)
      readTable(reading, { ...found, table, old: valueAt(base?.tables, [found.id]) as TableDefinition });
  }
  for (const id of unread) {
    const origin = tree.originOf(['tables', id]);
    if (origin) book.fault(origin.row, origin.column, FAULT_WORDS.noFigures);
  }
}
