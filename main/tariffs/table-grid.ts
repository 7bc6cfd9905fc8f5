import { Decimal } from 'decimal.js';
import { showNumber } from '../../shared/formats/show-number.ts';
import type { AxisDefinition, TableDefinition, TariffDefinition } from '../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL, readRange, showRange } from '../../shared/tariffs/range.ts';
import { isFlagKeys, optionLabel, optionsNamed, rowAxes, splitRowKey } from '../../shared/tariffs/table-keys.ts';
import type { TariffPath } from '../../shared/tariffs/tariff-finding.ts';
import { inBoth, quoted, type Lang, type Text } from '../../shared/wording/text.ts';

export interface Heading {
  key: string;
  /** The same however a number or a range in the key is written. */
  identity: string;
  label: Text;
  /** On a row of a table with `by`: its keys before the row's own, as an identity and in words. */
  group?: { identity: string; label: Text };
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

/** In the order of each group's first item. */
export function grouped<Item>(items: Item[], identity: (item: Item) => string | undefined): Item[][] {
  const groups = new Map<string | undefined, Item[]>();
  for (const item of items) {
    const key = identity(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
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
  const option = optionLabel(definition, axis, key);
  const isFlag = isFlagKeys(optionsNamed(definition, axis.options ?? ''));
  if (option) return isFlag ? inBoth((lang) => `${axis.label[lang]}: ${option[lang].toLowerCase()}`) : option;
  const range = readRange(key);
  return inBoth((lang) => (range ? showRange(range, lang) : axis.options ? key : showNumber(key, lang)));
}

/** An option's id may look like a number, and `01.10` is not `01.1`. */
function headingOf(definition: TariffDefinition, axis: AxisDefinition, key: string): Heading {
  return { key, identity: axis.options ? key : canonicalKey(key), label: labelOf(definition, axis, key) };
}

/** An option's label needs no axis before it. */
const along = (axis: AxisDefinition, { label }: Heading, lang: Lang): string =>
  axis.options ? label[lang] : `${axis.label[lang]}: ${label[lang]}`;

/** Groups in the file's order, and each group's rows in their own. */
function rowHeadings(definition: TariffDefinition, table: TableDefinition): Heading[] {
  const axes = rowAxes(table);
  const rows = Object.keys(table.rows).map((key) => {
    const keys = splitRowKey(table, key);
    const outer = axes.slice(0, -1).map((axis, at) => ({ axis, ...headingOf(definition, axis, keys[at] ?? '') }));
    const own = headingOf(definition, table.row, keys.at(-1) ?? '');
    if (outer.length === 0) return { own: own.key, heading: own };
    const identity = outer.map((one) => one.identity).join('|');
    const group = { identity, label: inBoth((lang) => outer.map((one) => along(one.axis, one, lang)).join('; ')) };
    return { own: own.key, heading: { key, identity: `${identity}|${own.identity}`, label: own.label, group } };
  });
  return grouped(rows, ({ heading }) => heading.group?.identity)
    .flatMap((group) => (table.row.options ? group : group.toSorted((a, b) => byLowEnd(a.own, b.own))))
    .map(({ heading }) => heading);
}

export function tableGrid(definition: TariffDefinition, id: string, table: TableDefinition): TableGrid {
  const headings = (axis: AxisDefinition, keys: string[]): Heading[] =>
    (axis.options ? keys : keys.toSorted(byLowEnd)).map((key) => headingOf(definition, axis, key));
  const rows = rowHeadings(definition, table);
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

/** A grid for each group of rows, since only within one do they follow an order. */
export function rowGroups(grid: TableGrid): TableGrid[] {
  const groups = grouped(grid.cells, (cells) => cells[0]?.row.group?.identity);
  return groups.map((cells) => ({ ...grid, cells, rows: cells.flatMap(([first]) => first?.row ?? []) }));
}

/** `Indemnity period, months: 4; Excess, days: 10`. */
export function cellLabel(table: TableDefinition, { row, column }: GridCell): Text {
  return inBoth((lang) =>
    [row.group?.label[lang], along(table.row, row, lang), table.column && column && along(table.column, column, lang)]
      .filter(Boolean)
      .join('; '),
  );
}

/** The same with the table's label before it. */
export function cellName(table: TableDefinition, cell: GridCell): Text {
  return inBoth((lang) => `${quoted(table.label[lang], lang)} (${cellLabel(table, cell)[lang]})`);
}

export const decimalsOf = (plain: string): number => plain.split('.')[1]?.length ?? 0;
