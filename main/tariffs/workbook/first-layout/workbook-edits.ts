import type { TariffDefinition, Unit } from '../../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../../shared/tariffs/keywords.ts';
import { readRange, writeRange, type Bound } from '../../../../shared/tariffs/range.ts';
import type { PermittedRange } from '../../permitted-ranges.ts';
import { canonicalKey, tableGrids } from '../../table-grid.ts';
import { cellName, type CellEdit, type EditedWorkbook, type SheetRow } from '../edited-workbook.ts';
import { FAULT_WORDS } from '../fault-words.ts';
import { FIRST_VALUE_COLUMN } from '../layout.ts';
import { readFigure, readYesOrNo } from '../read-figure.ts';
import { refuseOtherEdits } from './other-edits.ts';
import { editableRanges, FIRST_MARKS } from './marks.ts';
import { tableEdits } from './table-edits.ts';

function parameterEdits(book: EditedWorkbook, { parameters = {} }: TariffDefinition): CellEdit[] {
  return Object.entries(parameters).flatMap(([id, { label, unit, value: old }]) => {
    const row = book.rowLabelled(FIRST_MARKS.parameter(id), label);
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
  const closed = readYesOrNo(row.cells[column + 1], true);
  return closed === undefined ? (book.fault(row, column + 1, FAULT_WORDS.yesOrNo) ?? old) : { value, closed };
}

function rangeEdits(book: EditedWorkbook, permitted: PermittedRange): CellEdit[] {
  const row = book.rowLabelled(FIRST_MARKS.range(permitted), permitted.label);
  if (!row) return [];
  const old = readRange(permitted.range) ?? {};
  const value = writeRange({
    low: readBound(book, row, FIRST_VALUE_COLUMN, permitted.unit, old.low),
    high: readBound(book, row, FIRST_VALUE_COLUMN + 2, permitted.unit, old.high),
  });
  if (!readRange(value)) return book.fault(row, FIRST_VALUE_COLUMN, FAULT_WORDS.emptyRange) ?? [];
  if (canonicalKey(value) === canonicalKey(writeRange(old))) return [];
  return [{ path: permitted.path, value, cell: cellName(row, FIRST_VALUE_COLUMN) }];
}

/** Everything in the workbook that differs from the edition. Faults are left with the workbook. */
export function workbookEdits(book: EditedWorkbook, definition: TariffDefinition): CellEdit[] {
  refuseOtherEdits(book, definition);
  return [
    ...tableGrids(definition).flatMap((grid) => tableEdits(book, grid)),
    ...parameterEdits(book, definition),
    ...editableRanges(definition).flatMap((permitted) => rangeEdits(book, permitted)),
  ];
}
