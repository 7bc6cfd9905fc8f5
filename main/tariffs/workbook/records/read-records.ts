import type { Unit } from '../../../../shared/tariffs/definition.ts';
import { isReservedName } from '../../../../shared/tariffs/keywords.ts';
import { TARIFF_LIMITS } from '../../../../shared/tariffs/limits.ts';
import type { TariffPath } from '../../../../shared/tariffs/tariff-finding.ts';
import { fold, type Lang, type Text } from '../../../../shared/wording/text.ts';
import { isBlank } from '../../../spreadsheets/cell.ts';
import { isText } from '../../check/translations.ts';
import { YAML_WORDS } from '../../read/yaml-words.ts';
import { rowsOf, type SheetRow } from '../edited-workbook.ts';
import { FAULT_WORDS } from '../fault-words.ts';
import { FIRST_VALUE_COLUMN, LABEL_COLUMN, MARKS } from '../layout.ts';
import { wordsIn } from '../read-figure.ts';
import type { Reading } from '../reading.ts';
import { SHEET_WORDS } from '../sheet-words.ts';
import { valueAt, type Origin } from '../tariff-tree.ts';
import { CellFault, valueOf } from './cell-values.ts';
import type { Column } from './column.ts';
import { PRODUCT_COLUMNS } from './form-sheets.ts';
import { knownHeadings } from './headings.ts';
import type { RecordSheet } from './record-sheet.ts';

/** A sheet's columns for the cells of one key. A column that was deleted has none. */
type Places = (number | undefined)[];

/** Reads the cells under a heading that the sheet itself does not know. Undefined if it does not know it either. */
export type ExtraColumn = (
  heading: string,
) => ((row: SheetRow, column: number, record: TariffPath) => void) | undefined;

/** Runs the reading of some cells, and files its fault under the right one. */
export function atCells<Value>({ book }: Reading, row: SheetRow, places: Places, read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CellFault)) throw error;
    return book.fault(row, places[error.part] ?? LABEL_COLUMN, error.text);
  }
}

function readCells(
  reading: Reading,
  row: SheetRow,
  column: Column,
  places: Places,
  record: TariffPath,
): ReturnType<typeof valueOf> {
  const { tree, base } = reading;
  const context = {
    unit: column.unit ?? (tree.wordAt([...record, 'unit']) as Unit | undefined) ?? 'number',
    isNumberField: tree.wordAt([...record, 'type']) === 'number',
    old: valueAt(base, [...record, ...column.key.split('.')]),
  };
  const cells = Array.from(places, (place) => (place === undefined ? undefined : reading.take(row, place)));
  return atCells(reading, row, places, () => valueOf(column, cells, context));
}

function readKey(reading: Reading, row: SheetRow, column: Column, places: Places, record: TariffPath): void {
  const { tree } = reading;
  const path = [...record, ...column.key.split('.')];
  const origin = (at = LABEL_COLUMN): Origin => ({ row, column: at, title: column.title });
  tree.note(path, origin(places.toSorted((a = 0, b = 0) => a - b)[0]));
  const value = readCells(reading, row, column, places, record);
  if (column.kind === 'formula') reading.formulas.push(path);
  if (!isText(value)) return value === undefined ? undefined : tree.set(path, value);

  const only = value.ru && value.en ? undefined : value.ru || value.en;
  // An example's name may be in one language.
  if (only && path[0] === 'examples') return tree.set(path, only);
  for (const [part, lang] of (['ru', 'en'] as const).entries()) {
    if (value[lang]) tree.note([...path, lang], origin(places[part]));
    else reading.untranslated.push(origin(places[part]));
  }
  tree.set(path, only ? { ru: only, en: only } : { ...value });
}

/** A row's unit and type say how its figures are read, so they go first. The file keeps the columns' order. */
function readRecord(
  reading: Reading,
  row: SheetRow,
  { columns }: RecordSheet,
  places: Map<Column, Places>,
  path: TariffPath,
): void {
  const { tree } = reading;
  const isKeyword = ({ kind }: Column): boolean => typeof kind === 'object';
  tree.set(path, {});
  for (const column of [...columns.filter(isKeyword), ...columns.filter((each) => !isKeyword(each))])
    readKey(reading, row, column, places.get(column) ?? [], path);
  const order = columns.map(({ key }) => key.split('.')[0]);
  const entries = Object.entries(tree.at(path) ?? {}).sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  tree.set(path, Object.fromEntries(entries));
}

function readAddress(
  reading: Reading,
  row: SheetRow,
  sheet: RecordSheet,
  places: Map<Column, Places>,
): string[] | undefined {
  const address = sheet.address.map((column) => {
    const own = places.get(column) ?? [];
    const fault = (cause: Text): undefined => reading.book.fault(row, own[0] ?? LABEL_COLUMN, cause);
    if (isBlank(row.cells[own[0] ?? -1]))
      return sheet.isAddressOptional ? '' : fault(FAULT_WORDS.required(column.title));
    const name = readCells(reading, row, column, own, ['']);
    if (typeof name !== 'string') return undefined;
    if (name.length > TARIFF_LIMITS.keyLength) return fault(YAML_WORDS.keyTooLong);
    return name.split('.').some(isReservedName) ? fault(YAML_WORDS.reservedKey(name)) : name;
  });
  return address.every((name) => name !== undefined) ? address : undefined;
}

function placeOf(
  reading: Reading,
  row: SheetRow,
  sheet: RecordSheet,
  places: Map<Column, Places>,
): TariffPath | undefined {
  const { book, tree } = reading;
  const address = readAddress(reading, row, sheet, places);
  if (!address) return undefined;
  const [first, last] = [sheet.address[0], sheet.address.at(-1)].map(
    (column) => (column && places.get(column)?.[0]) ?? LABEL_COLUMN,
  ) as [number, number];
  const [path, name] = [sheet.place(address, tree), address.at(-1) ?? ''];
  if (!Array.isArray(path))
    return book.fault(row, first, FAULT_WORDS.notListed(address[0] ?? '', path.sheet, path.known));
  if (tree.at(path) || (sheet.isAddressOptional && tree.placed(sheet.name).has(name)))
    return book.fault(row, last, FAULT_WORDS.repeated);
  if (name) tree.placed(sheet.name).set(name, path);
  tree.note(path, { row, column: last });
  return path;
}

interface Header {
  places: Map<Column, Places>;
  remarks: number[];
  extras: [number, NonNullable<ReturnType<ExtraColumn>>][];
  /** Under a heading that is at fault, or that was read. */
  headed: Set<number>;
}

function readHeader(reading: Reading, row: SheetRow, sheet: RecordSheet, extra?: ExtraColumn): Header {
  const header: Header = { places: new Map(), remarks: [], extras: [], headed: new Set() };
  const [known, seen] = [knownHeadings(sheet), new Set<string>()];
  for (const at of reading.left(row)) {
    const words = wordsIn(reading.take(row, at));
    const heading = known.get(fold(words));
    const [places, read] = [(heading && header.places.get(heading.column)) ?? [], !heading && extra?.(words)];
    header.headed.add(at);
    if (Object.values(SHEET_WORDS.remarks).map(fold).includes(fold(words))) header.remarks.push(at);
    else if (seen.has(words) || (heading && places[heading.part])) reading.book.fault(row, at, FAULT_WORDS.repeated);
    else if (heading) header.places.set(heading.column, Object.assign(places, { [heading.part]: at }));
    else if (read) header.extras.push([at, read]);
    else reading.book.fault(row, at, (extra ? FAULT_WORDS.unknownField : FAULT_WORDS.unknownColumn)(words));
    seen.add(words);
  }
  return header;
}

export function readRecords(reading: Reading, sheet: RecordSheet, extra?: ExtraColumn): void {
  const { book, tree } = reading;
  const top = book.rowMarked(MARKS.sheet(sheet.name), sheet.title);
  if (!top) return;
  const { places, remarks, extras, headed } = readHeader(reading, top, sheet, extra);
  tree.note([sheet.name], { row: { ...top, number: top.number + 1 }, column: LABEL_COLUMN });
  for (const row of rowsOf(top.sheet).filter(({ number }) => number > top.number)) {
    for (const at of remarks) reading.take(row, at);
    const filled = reading.left(row);
    if (filled[0] === undefined) continue;
    const path = row.struck ? book.fault(row, filled[0], FAULT_WORDS.struck) : placeOf(reading, row, sheet, places);
    if (path) readRecord(reading, row, sheet, places, path);
    if (path) for (const [at, read] of extras) if (!isBlank(reading.take(row, at))) read(row, at, path);
    for (const at of filled) if (!headed.has(at)) book.fault(row, at, FAULT_WORDS.noHeading);
  }
}

/** The product's own keys stand one under another, with the workbook's language first. */
export function readProduct(reading: Reading): void {
  const { book } = reading;
  const marked = (lang: Lang): SheetRow | undefined => book.findRow(MARKS.product(lang));
  const top = marked('ru') ?? book.rowMarked(MARKS.product('en'), SHEET_WORDS.product);
  if (!top) return;
  const [own, other] = [FIRST_VALUE_COLUMN, FIRST_VALUE_COLUMN + 1];
  const takeCaption = (row: SheetRow, at: number, { ru, en }: Text): unknown =>
    [ru, en].includes(wordsIn(row.cells[at])) && reading.take(row, at);
  takeCaption(top, own, SHEET_WORDS.value);
  takeCaption(top, other, SHEET_WORDS.translation);
  for (const column of PRODUCT_COLUMNS) {
    const row = book.rowLabelled(MARKS.product(column.key), column.title);
    if (!row) continue;
    reading.take(row, LABEL_COLUMN);
    takeCaption(row, other + 1, column.hint);
    readKey(reading, row, column, column.kind !== 'text' ? [own] : marked('ru') ? [own, other] : [other, own], []);
  }
}
