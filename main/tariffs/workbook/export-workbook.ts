import type { AxisDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL, readRange, type Bound } from '../../../shared/tariffs/range.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { numberCell, type Cell } from '../../spreadsheets/cell.ts';
import { SHORT_DATE, TEXT_FORMAT } from '../../spreadsheets/number-formats.ts';
import { writeWorkbook, type OutputCell, type WorkbookWriter } from '../../spreadsheets/workbook-writer.ts';
import { decimalsOf, tableGrids, type Heading, type TableGrid } from '../table-grid.ts';
import { UNIT_NAMES } from '../unit-names.ts';
import { editableRanges, MARKS, requireFirstFormat, WORKBOOK_FORMAT } from './layout.ts';
import { SHEET_WORDS as WORDS } from './sheet-words.ts';

const MARK_COLUMN = { width: 2, hidden: true };

const editable = (cell: Cell): OutputCell => ({ cell, look: 'editable' });
const wrapped = (cell: Cell): OutputCell => ({ cell, look: 'wrapped' });

/** Shows the digits that the tariff writes, and any further ones that are typed. */
function figure(value: string): OutputCell {
  if (value === BLANK_CELL) return editable('');
  const decimals = decimalsOf(value);
  return editable(
    numberCell(value, decimals ? `0.${'0'.repeat(decimals)}${'#'.repeat(Math.max(0, 14 - decimals))}` : undefined),
  );
}

function addCover(book: WorkbookWriter, definition: TariffDefinition, fingerprint: string, lang: Lang): void {
  book.startSheet({ name: WORDS.edition[lang], columns: [MARK_COLUMN, { width: 34 }, { width: 22 }, { width: 70 }] });
  book.addRow([`${MARKS.format} ${WORKBOOK_FORMAT}`, definition.title[lang]], { look: 'title' });
  book.addRow([`${MARKS.fingerprint} ${fingerprint}`, WORDS.basedOn(definition.edition)[lang]], { look: 'muted' });
  const entry = (mark: string, label: Text, format: string, hint: Text): OutputCell[] => [
    mark,
    label[lang],
    { cell: '', look: 'editable', format },
    { cell: hint[lang], look: 'muted' },
  ];
  book.addRow(entry(MARKS.effectiveFrom, WORDS.effectiveFrom, SHORT_DATE, WORDS.effectiveFromHint), { number: 4 });
  book.addRow(entry(MARKS.edition, WORDS.newEdition, TEXT_FORMAT, WORDS.newEditionHint));
  WORDS.instructions.forEach((line, index) => book.addRow(['', line[lang]], { number: 7 + index }));
}

function addParameters(book: WorkbookWriter, { parameters = {} }: TariffDefinition, lang: Lang): void {
  if (Object.keys(parameters).length === 0) return;
  const columns = [MARK_COLUMN, { width: 60 }, { width: 14 }, { width: 22 }, { width: 30 }];
  book.startSheet({ name: WORDS.parameters[lang], columns, frozenRows: 1 });
  const titles = [WORDS.parameter, WORDS.value, WORDS.unit, WORDS.clause];
  book.addRow(['', ...titles.map((title) => title[lang])], { look: 'header' });
  for (const [id, { label, value, unit, source }] of Object.entries(parameters)) {
    book.addRow([MARKS.parameter(id), wrapped(label[lang]), figure(value), UNIT_NAMES[unit][lang], source[lang]]);
  }
}

function addRanges(book: WorkbookWriter, definition: TariffDefinition, lang: Lang): void {
  const ranges = editableRanges(definition);
  if (ranges.length === 0) return;
  const columns = [MARK_COLUMN, { width: 60 }, ...[10, 16, 10, 16, 30].map((width) => ({ width }))];
  book.startSheet({ name: WORDS.ranges[lang], columns, frozenRows: 1 });
  const titles = [WORDS.field, WORDS.from, WORDS.inclusive, WORDS.to, WORDS.inclusive, WORDS.clause];
  book.addRow(['', ...titles.map((title) => title[lang])], { look: 'header' });
  const end = (bound?: Bound): OutputCell[] => [
    figure(bound?.value ?? BLANK_CELL),
    editable(bound ? (bound.closed ? WORDS.yes : WORDS.no)[lang] : ''),
  ];
  for (const permitted of ranges) {
    const { low, high } = readRange(permitted.range) ?? {};
    const { label, source } = permitted;
    book.addRow([MARKS.range(permitted), wrapped(label[lang]), ...end(low), ...end(high), source?.[lang] ?? '']);
  }
}

function headingCell(axis: AxisDefinition, { key, label }: Heading, all: Heading[], lang: Lang): Cell {
  if (!axis.options) return PLAIN_DECIMAL.test(key) ? numberCell(key) : key;
  const isRepeated = all.some((other) => other.key !== key && other.label[lang] === label[lang]);
  return isRepeated ? key : label[lang];
}

function addTable(book: WorkbookWriter, { id, table, rows, columns, cells }: TableGrid, lang: Lang): void {
  const { row, column } = table;
  const widths = column ? columns.map(() => ({ width: column.options ? 24 : 8 })) : [{ width: 22 }];
  book.startSheet({
    name: table.label[lang],
    columns: [MARK_COLUMN, { width: row.options ? 60 : 26 }, ...widths],
    frozenRows: 4,
    frozenColumns: 2,
  });
  book.addRow(['', table.label[lang]], { look: 'title' });
  book.addRow(['', `${table.source[lang]} · ${UNIT_NAMES[table.unit ?? 'number'][lang]}`], { look: 'muted' });
  book.addRow(['', '', column?.label[lang] ?? ''], { look: 'bold' });
  const titles = column ? columns.map((heading) => headingCell(column, heading, columns, lang)) : [WORDS.value[lang]];
  book.addRow([MARKS.table(id), row.label[lang], ...titles], { look: 'header' });
  rows.forEach((heading, index) => {
    const figures = (cells[index] ?? []).map(({ value }) => figure(value));
    book.addRow(['', wrapped(headingCell(row, heading, rows, lang)), ...figures]);
  });
}

/** An edition's tables, parameters and permitted ranges, for `workbookEdits` to read once they are edited. */
export function exportWorkbook(
  path: string,
  definition: TariffDefinition,
  fingerprint: string,
  lang: Lang,
): Promise<void> {
  requireFirstFormat(definition);
  return writeWorkbook(path, (book) => {
    addCover(book, definition, fingerprint, lang);
    for (const grid of tableGrids(definition)) addTable(book, grid, lang);
    addParameters(book, definition, lang);
    addRanges(book, definition, lang);
  });
}
