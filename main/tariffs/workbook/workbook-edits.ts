import { readDate } from '../../../shared/formats/date.ts';
import type { TariffDefinition, Unit } from '../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
import { readRange, type Bound } from '../../../shared/tariffs/range.ts';
import { EDITION_ID } from '../../../shared/tariffs/scalar-schemas.ts';
import { fold } from '../../../shared/wording/text.ts';
import { isBlank } from '../../spreadsheets/cell.ts';
import type { PermittedRange } from '../permitted-ranges.ts';
import { canonicalKey, tableGrids } from '../table-grid.ts';
import { cellName, type CellEdit, type EditedWorkbook, type SheetRow } from './edited-workbook.ts';
import { FAULT_WORDS } from './fault-words.ts';
import { editableRanges, FIRST_VALUE_COLUMN, MARKS } from './layout.ts';
import { readFigure, wordsIn } from './read-figure.ts';
import { SHEET_WORDS } from './sheet-words.ts';
import { tableEdits } from './table-edits.ts';

const INCLUSIVE = new Map<string, boolean>([
  ...['', 'да', 'yes', 'true', 'истина'].map((word) => [word, true] as const),
  ...['нет', 'no', 'false', 'ложь'].map((word) => [word, false] as const),
]);

function parameterEdits(book: EditedWorkbook, { parameters = {} }: TariffDefinition): CellEdit[] {
  return Object.entries(parameters).flatMap(([id, { label, unit, value: old }]) => {
    const row = book.rowLabelled(MARKS.parameter(id), label);
    if (!row) return [];
    const value = readFigure(row.cells[FIRST_VALUE_COLUMN], unit, old);
    if (typeof value !== 'string') return book.fault(row, FIRST_VALUE_COLUMN, value) ?? [];
    if (value === '' || value === BLANK_CELL) return book.fault(row, FIRST_VALUE_COLUMN, FAULT_WORDS.needsNumber) ?? [];
    return value === old ? [] : { path: ['parameters', id, 'value'], value, cell: cellName(row, FIRST_VALUE_COLUMN) };
  });
}

/** A figure and, beside it, whether it is included. A dash lifts the limit. */
function readBound(book: EditedWorkbook, row: SheetRow, column: number, unit: Unit, old?: Bound): Bound | undefined {
  const value = readFigure(row.cells[column], unit, old?.value);
  if (typeof value !== 'string') return book.fault(row, column, value) ?? old;
  if (value === '' && old) return book.fault(row, column, FAULT_WORDS.limitErased) ?? old;
  if (value === '' || value === BLANK_CELL) return undefined;
  const answer = row.cells[column + 1] ?? '';
  const closed = typeof answer === 'object' ? undefined : INCLUSIVE.get(fold(String(answer)));
  return closed === undefined ? (book.fault(row, column + 1, FAULT_WORDS.yesOrNo) ?? old) : { value, closed };
}

function writtenRange(low?: Bound, high?: Bound): string {
  return `${low?.closed ? '[' : '('}${low?.value ?? ''}, ${high?.value ?? ''}${high?.closed ? ']' : ')'}`;
}

function rangeEdits(book: EditedWorkbook, permitted: PermittedRange): CellEdit[] {
  const row = book.rowLabelled(MARKS.range(permitted), permitted.label);
  if (!row) return [];
  const old = readRange(permitted.range) ?? {};
  const value = writtenRange(
    readBound(book, row, FIRST_VALUE_COLUMN, permitted.unit, old.low),
    readBound(book, row, FIRST_VALUE_COLUMN + 2, permitted.unit, old.high),
  );
  if (!readRange(value)) return book.fault(row, FIRST_VALUE_COLUMN, FAULT_WORDS.emptyRange) ?? [];
  if (canonicalKey(value) === canonicalKey(writtenRange(old.low, old.high))) return [];
  return [{ path: permitted.path, value, cell: cellName(row, FIRST_VALUE_COLUMN) }];
}

/** Everything in the workbook that differs from the edition. Faults are left with the workbook. */
export function workbookEdits(book: EditedWorkbook, definition: TariffDefinition): CellEdit[] {
  return [
    ...tableGrids(definition).flatMap((grid) => tableEdits(book, grid)),
    ...parameterEdits(book, definition),
    ...editableRanges(definition).flatMap((permitted) => rangeEdits(book, permitted)),
  ];
}

export function typedEdition(book: EditedWorkbook): string | undefined {
  const row = book.rowMarked(MARKS.edition, SHEET_WORDS.newEdition);
  const edition = wordsIn(row?.cells[FIRST_VALUE_COLUMN]);
  if (!row || edition === '') return undefined;
  return EDITION_ID.test(edition) ? edition : book.fault(row, FIRST_VALUE_COLUMN, FAULT_WORDS.badEdition);
}

export function typedDate(book: EditedWorkbook, required: boolean): string | undefined {
  const row = book.rowMarked(MARKS.effectiveFrom, SHEET_WORDS.effectiveFrom);
  const cell = row?.cells[FIRST_VALUE_COLUMN];
  if (!row || (isBlank(cell) && !required)) return undefined;
  const reading = readDate(wordsIn(cell));
  return reading.ok ? reading.value : book.fault(row, FIRST_VALUE_COLUMN, FAULT_WORDS.needsDate);
}
