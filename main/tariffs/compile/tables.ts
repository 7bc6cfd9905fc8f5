import type { TableDefinition } from '../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import { blendsCells, rowAxes, splitRowKey, type Labelled } from '../../../shared/tariffs/table-keys.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { constant } from '../../rating/exact.ts';
import type { KeyValue, Table } from '../../rating/table.ts';
import { compileAxis, declareAxis, type DeclaredAxis, type Entry, type TableContext } from './axes.ts';
import { NO_SUCH, type Place, type Problems } from './problems.ts';

function compileCell(
  cell: string,
  classes: Labelled | undefined,
  place: Place,
  problems: Problems,
): KeyValue | undefined {
  if (classes) {
    problems.expectKey(NO_SUCH.option, cell, classes, place);
    return cell;
  }
  if (PLAIN_DECIMAL.test(cell)) return constant(cell);
  return problems.error('bad-value', place, {
    ru: `Значение «${excerpt(cell)}» не подходит. Нужно число с точкой, без степени и пробелов, например 0.25, или прочерк '-'.`,
    en: `The value “${excerpt(cell)}” will not do. Expected: a number with a point and no exponent or spaces, such as 0.25, or a dash '-'.`,
  });
}

function compileCells(
  table: TableDefinition,
  classes: Labelled | undefined,
  path: Place,
  problems: Problems,
): Table['cells'] {
  const columns = table.column?.keys;
  return Object.entries(table.rows).map(([row, written]) => {
    const place = [...path, 'rows', row];
    const cells = Array.isArray(written) ? written : [written];
    if (cells.length !== (columns?.length ?? 1)) {
      problems.error('ragged-table', place, {
        ru: `В строке «${excerpt(row)}» ячеек: ${cells.length}, а столбцов в таблице: ${columns?.length ?? 1}. Пустую ячейку обозначьте знаком «${BLANK_CELL}».`,
        en: `Row “${excerpt(row)}” has ${cells.length} cells, but the table has ${columns?.length ?? 1} columns. Mark a blank cell with “${BLANK_CELL}”.`,
      });
    }
    return cells.map((cell, index) => {
      if (cell === BLANK_CELL) return null;
      const value = compileCell(cell, classes, Array.isArray(written) ? [...place, index] : place, problems);
      const notes = (table.notes ?? []).filter(
        (note) => (note.rows?.includes(row) ?? true) && (note.columns?.includes(columns?.[index] ?? '') ?? true),
      );
      return value ? { value, notes } : null;
    });
  });
}

function checkNotes(table: TableDefinition, path: Place, { definition, problems }: TableContext): void {
  const columns = Object.fromEntries(table.column?.keys.map((key) => [key, true]) ?? []);
  for (const [index, note] of (table.notes ?? []).entries()) {
    const place = [...path, 'notes', index];
    problems.expectKey(NO_SUCH.ruling, note.ruling, definition.rulings, [...place, 'ruling']);
    note.rows?.forEach((key, at) => problems.expectKey(NO_SUCH.key, key, table.rows, [...place, 'rows', at]));
    note.columns?.forEach((key, at) => problems.expectKey(NO_SUCH.key, key, columns, [...place, 'columns', at]));
  }
}

function checkShape({ unit, gives, by = [], row, column }: TableDefinition, path: Place, problems: Problems): void {
  if (unit === undefined && gives === undefined) problems.missing('unit', path);
  if (unit !== undefined && gives !== undefined) {
    problems.error('bad-table', [...path, 'gives'], {
      ru: 'Таблица даёт либо числа (unit), либо классы (gives). Оставьте один ключ.',
      en: 'A table gives either figures (unit) or classes (gives). Keep one of the keys.',
    });
  }
  const isMisplaced =
    by.some(blendsCells) || column?.match === 'graduated' || (gives !== undefined && [row, column].some(blendsCells));
  if (isMisplaced || (row.match === 'graduated' && row.beyond)) {
    problems.error('bad-table', path, {
      ru: 'interpolate бывает у строк и столбцов, graduated — только у строк и без beyond; в обоих случаях таблица должна давать числа.',
      en: 'interpolate is for the row or the column, and graduated only for the row, without beyond. Either needs a table of figures.',
    });
  }
}

function rowEntries(table: TableDefinition, path: Place, problems: Problems): Entry[] {
  const wanted = rowAxes(table).length;
  return Object.keys(table.rows).flatMap((written, index) => {
    const entry = { keys: splitRowKey(table, written), index, place: [...path, 'rows', written] };
    if (entry.keys.length === wanted) return entry;
    problems.error('ragged-table', entry.place, {
      ru: `У строки «${excerpt(written)}» ключей: ${entry.keys.length}, а нужно: ${wanted}. Разделяйте их знаком «|».`,
      en: `Row “${excerpt(written)}” has ${entry.keys.length} keys, but needs ${wanted}. Put “|” between them.`,
    });
    return [];
  });
}

function compileTable(id: string, table: TableDefinition, context: TableContext): Table {
  const { problems, definition } = context;
  const path = ['tables', id];
  checkShape(table, path, problems);
  const axes: [DeclaredAxis, ...DeclaredAxis[]] = [declareAxis(table.row, [...path, 'row'], context)];
  axes.unshift(...(table.by ?? []).map((axis, at) => declareAxis(axis, [...path, 'by', at], context)));
  const row = compileAxis(axes, rowEntries(table, path, problems), problems);
  const columns = table.column?.keys.map((key, index) => ({
    keys: [key],
    index,
    place: [...path, 'column', 'keys', index],
  }));
  const column =
    table.column && compileAxis([declareAxis(table.column, [...path, 'column'], context)], columns ?? [], problems);
  checkNotes(table, path, context);

  problems.expectKey(NO_SUCH.classes, table.gives, definition.classes, [...path, 'gives']);
  const classes = definition.classes?.[table.gives ?? '']?.options;
  const cells = table.gives !== undefined && !classes ? [] : compileCells(table, classes, path, problems);
  return { id, definition: table, row, column, rowKeys: Object.keys(table.rows), cells, classes };
}

export function compileTables(context: TableContext): Map<string, Table> {
  const { tables = {}, classes = {}, inputs } = context.definition;
  for (const id of Object.keys(classes)) {
    if (id === 'currency' || Object.hasOwn(inputs, id)) context.problems.taken(id, ['classes', id]);
  }
  return new Map(Object.entries(tables).map(([id, table]) => [id, compileTable(id, table, context)]));
}
