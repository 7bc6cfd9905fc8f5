import type { TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import { fold, inBoth, type Text } from '../../../../shared/wording/text.ts';
import { isBlank } from '../../../spreadsheets/cell.ts';
import { UNIT_NAMES } from '../../unit-names.ts';
import { rowsOf, type EditedWorkbook, type SheetRow } from '../edited-workbook.ts';
import { FAULT_WORDS } from '../fault-words.ts';
import { FIRST_VALUE_COLUMN, LABEL_COLUMN } from '../layout.ts';
import { wordsIn } from '../read-figure.ts';
import { editableRanges, FIRST_MARKS } from './marks.ts';

const [UNIT_COLUMN, PARAMETER_CLAUSE_COLUMN, RANGE_CLAUSE_COLUMN] = [3, 4, 6];

function requireShown(book: EditedWorkbook, row: SheetRow, column: number, ...shown: (Text | undefined)[]): void {
  const typed = fold(wordsIn(row.cells[column]));
  const isKept = typed === '' || shown.some((text) => text && [text.ru, text.en].map(fold).includes(typed));
  if (!isKept) book.fault(row, column, FAULT_WORDS.figuresOnly);
}

/** Below the header of a sheet whose every row is marked. */
function refuseNewRows(book: EditedWorkbook, marked: SheetRow[]): void {
  const [, ...rows] = marked[0] ? rowsOf(marked[0].sheet) : [];
  for (const row of rows) {
    const isFilled = [LABEL_COLUMN, FIRST_VALUE_COLUMN].some((column) => !isBlank(row.cells[column]));
    if (isBlank(row.cells[0]) && isFilled) book.fault(row, LABEL_COLUMN, FAULT_WORDS.figuresOnly);
  }
}

/** This layout shows clauses, units and titles but cannot carry a change to one, or a new parameter or range. */
export function refuseOtherEdits(book: EditedWorkbook, definition: TariffDefinition): void {
  const parameters = Object.entries(definition.parameters ?? {}).flatMap(([id, { unit, source }]) => {
    const row = book.findRow(FIRST_MARKS.parameter(id));
    if (row) requireShown(book, row, UNIT_COLUMN, UNIT_NAMES[unit]);
    if (row) requireShown(book, row, PARAMETER_CLAUSE_COLUMN, source);
    return row ?? [];
  });
  const ranges = editableRanges(definition).flatMap((permitted) => {
    const row = book.findRow(FIRST_MARKS.range(permitted));
    if (row) requireShown(book, row, RANGE_CLAUSE_COLUMN, permitted.source);
    return row ?? [];
  });
  for (const marked of [parameters, ranges]) refuseNewRows(book, marked);

  for (const [id, { label, source, unit = 'number', row, column }] of Object.entries(definition.tables ?? {})) {
    const header = book.findRow(FIRST_MARKS.table(id));
    if (!header) continue;
    const subtitle = inBoth((lang) => `${source[lang]} · ${UNIT_NAMES[unit][lang]}`);
    requireShown(book, header, LABEL_COLUMN, row.label);
    for (const above of rowsOf(header.sheet).filter(({ number }) => number < header.number)) {
      requireShown(book, above, LABEL_COLUMN, label, subtitle);
      requireShown(book, above, FIRST_VALUE_COLUMN, column?.label);
    }
  }
}
