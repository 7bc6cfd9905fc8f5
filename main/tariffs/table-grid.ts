import { Decimal } from 'decimal.js';
import { showNumber } from '../../shared/formats/show-number.ts';
import { optionLabel } from '../../shared/rating/path-labels.ts';
import type { AxisDefinition, TableDefinition, TariffDefinition } from '../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL, readRange, showRange } from '../../shared/tariffs/range.ts';
import type { TariffPath } from '../../shared/tariffs/tariff-finding.ts';
import { inBoth, type Text } from '../../shared/wording/text.ts';

export interface Heading {
  key: string;
  label: Text;
}

export interface GridCell {
  value: string;
  path: TariffPath;
  row: Heading;
  column?: Heading;
}

/** A table as it is read: numbers and ranges ascending, whatever their order in the file. */
export interface TableGrid {
  id: string;
  table: TableDefinition;
  rows: Heading[];
  /** Empty where the table has one cell a row. */
  columns: Heading[];
  cells: GridCell[][];
}

function lowEnd(key: string): Decimal {
  return new Decimal(PLAIN_DECIMAL.test(key) ? key : (readRange(key)?.low?.value ?? -Infinity));
}

export function byLowEnd(a: string, b: string): number {
  return lowEnd(a).cmp(lowEnd(b)) || Number(a.startsWith('(')) - Number(b.startsWith('('));
}

/** The same for `5` and `5.0`, and for `[0,1]` and `[0.0, 1]`. */
export function canonicalKey(key: string): string {
  if (!PLAIN_DECIMAL.test(key) && !readRange(key)) return key;
  return key.replaceAll(' ', '').replace(/-?[\d.]+/g, (number) => new Decimal(number).toFixed());
}

function labelOf(definition: TariffDefinition, axis: AxisDefinition, key: string): Text {
  const range = readRange(key);
  return (
    optionLabel(definition, axis, key) ??
    inBoth((lang) => (range ? showRange(range, lang) : axis.options ? key : showNumber(key, lang)))
  );
}

export function tableGrid(definition: TariffDefinition, id: string, table: TableDefinition): TableGrid {
  const headings = (axis: AxisDefinition, keys: string[]): Heading[] =>
    (axis.options ? keys : keys.toSorted(byLowEnd)).map((key) => ({ key, label: labelOf(definition, axis, key) }));
  const rows = headings(table.row, Object.keys(table.rows));
  const columns = table.column ? headings(table.column, table.column.keys) : [];
  const indexes = new Map(table.column?.keys.map((key, index) => [key, index]));
  const cells = rows.map((row): GridCell[] => {
    const written = table.rows[row.key] ?? [];
    const path = ['tables', id, 'rows', row.key];
    if (typeof written === 'string') return [{ value: written, path, row, column: columns[0] }];
    return (table.column ? columns : [undefined]).map((column) => {
      const index = indexes.get(column?.key ?? '') ?? 0;
      return { value: written[index] ?? BLANK_CELL, path: [...path, index], row, column };
    });
  });
  return { id, table, rows, columns, cells };
}

export function tableGrids(definition: TariffDefinition): TableGrid[] {
  return Object.entries(definition.tables ?? {}).map(([id, table]) => tableGrid(definition, id, table));
}

/** `Indemnity period, months: 4; Excess, days: 10`. An option's label needs no axis before it. */
export function cellLabel(table: TableDefinition, { row, column }: GridCell): Text {
  return inBoth((lang) => {
    const along = (axis: AxisDefinition, { label }: Heading): string =>
      axis.options ? label[lang] : `${axis.label[lang]}: ${label[lang]}`;
    return along(table.row, row) + (table.column && column ? `; ${along(table.column, column)}` : '');
  });
}

export const decimalsOf = (plain: string): number => plain.split('.')[1]?.length ?? 0;
