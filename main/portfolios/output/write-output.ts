import type { PortfolioFormat } from '../../../shared/portfolios/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { numberCell, type Cell } from '../../spreadsheets/cell.ts';
import { isPercent } from '../../spreadsheets/number-formats.ts';
import type { Look } from '../../spreadsheets/styles.ts';
import { writeWorkbook, type OutputCell } from '../../spreadsheets/workbook-writer.ts';
import { beyondDoubt, shownAmount } from '../../tables/cells/number-cell.ts';
import { shownCell } from '../../tables/cells/shown-cell.ts';
import type { Field } from '../../tables/columns/field.ts';
import type { Column } from '../../tables/columns/layout.ts';
import { RESULT_COLUMNS } from '../../tables/columns/result-columns.ts';
import type { Portfolio } from '../portfolio.ts';
import { writeCsv } from './csv-file.ts';
import { OutputRows, type AddRow } from './output-rows.ts';

export interface OutputTarget {
  path: string;
  format: PortfolioFormat;
}

const STATUS_LOOKS = { rated: 'plain', referred: 'warning', refused: 'bad' } as const;
const SHEET_NAME = { ru: 'Портфель', en: 'Portfolio' };

/** The plain decimal that a typed cell of a number column holds, if it can mean nothing else. */
function typedDecimal(cell: Cell, field: Field | undefined): string | undefined {
  if (typeof cell !== 'string' || !field || (field.kind !== 'amount' && field.kind !== 'number')) return undefined;
  if (!/^-?(0|[1-9]\d{0,2}([ \u00a0\u202f]\d{3})+|[1-9]\d*)([.,]\d+)?$/.test(cell)) return undefined;
  const plain = cell.replace(/\s/g, '').replace(',', '.');
  return beyondDoubt(plain, field) === plain ? plain : undefined;
}

/** Decimals get a comma, since Russian Excel takes 1.2 for the first of February. */
function csvText(cell: Cell, { field, measure }: Partial<Column> = {}): string {
  if (typeof cell === 'string') return cell.includes('.') && typedDecimal(cell, field) ? cell.replace('.', ',') : cell;
  if (field && typeof cell === 'object' && cell.kind === 'number' && !isPercent(cell))
    return (
      (field.kind === 'amount' && shownAmount(cell, field, measure)) || beyondDoubt(cell.value, field).replace('.', ',')
    );
  return shownCell(cell, 'ru');
}

function writeCsvOutput<Outcome>(
  path: string,
  portfolio: Portfolio,
  lang: Lang,
  fill: (addRow: AddRow) => Promise<Outcome>,
): Promise<Outcome> {
  const { layout } = portfolio;
  const output = new OutputRows(portfolio, lang);
  return writeCsv(path, (addLine) => {
    let written = 0;
    return fill((row, priced) => {
      // Empty rows are kept, so that the cells named in causes are the same in both files.
      while (++written < row.number) addLine([]);
      const user = output.userCells(row, priced).map((cell, index) => csvText(cell, layout.columns[index]));
      const results = output.resultCells(row, priced).map((cell) => shownCell(cell, 'ru'));
      addLine(output.join(user, results, ''));
    });
  });
}

function columnWidths({ table, layout }: Portfolio): number[] {
  const rows = table.head.filter(({ number }) => number > layout.header.last);
  return layout.columns.map(({ index, name }) => {
    const longest = Math.max(
      name.length / 2,
      ...name.split(' ').map((word) => word.length),
      ...rows.map(({ cells }) => shownCell(cells[index] ?? '', 'ru').length * 1.2),
    );
    return Math.min(45, Math.max(11, Math.ceil(longest) + 4));
  });
}

function writeXlsxOutput<Outcome>(
  path: string,
  portfolio: Portfolio,
  lang: Lang,
  fill: (addRow: AddRow) => Promise<Outcome>,
): Promise<Outcome> {
  const { table, layout } = portfolio;
  const { header, columns, resultsAt } = layout;
  const output = new OutputRows(portfolio, lang);
  const asNumber = (cell: Cell, index: number): Cell => {
    const field = table.csv && columns[index]?.field;
    const plain = typedDecimal(cell, field);
    return plain === undefined || plain.length > 16
      ? cell
      : numberCell(plain, field?.kind === 'amount' && !/\.\d{3}/.test(plain) ? '#,##0.00' : undefined);
  };
  return writeWorkbook(path, (book) => {
    book.startSheet({
      name: table.workbook?.sheet ?? SHEET_NAME[lang],
      columns: output
        .join(
          columnWidths(portfolio),
          RESULT_COLUMNS.map(({ width }) => width),
          0,
        )
        .map((width) => ({ width })),
      frozenRows: header.last <= 10 ? header.last : 0,
      filter: true,
      merged: table.workbook?.merged.filter(({ bottom, right }) => bottom <= header.last && right < resultsAt),
    });
    return fill((row, priced) => {
      const isHeader = row.number >= header.first && row.number <= header.last;
      const look: Look = isHeader ? 'key-header' : STATUS_LOOKS[priced?.status ?? 'rated'];
      const results = output.resultCells(row, priced).map((cell): OutputCell => ({ cell, look }));
      const user = priced ? output.userCells(row, priced).map(asNumber) : row.cells;
      book.addRow(output.join<OutputCell>(user, results, ''), {
        number: row.number,
        look: isHeader ? 'header' : 'plain',
      });
    });
  });
}

/** Writes the user's rows and columns with the results beside them: the whole file, or none of it. */
export function writeOutput<Outcome>(
  { path, format }: OutputTarget,
  portfolio: Portfolio,
  lang: Lang,
  fill: (addRow: AddRow) => Promise<Outcome>,
): Promise<Outcome> {
  return (format === 'csv' ? writeCsvOutput : writeXlsxOutput)(path, portfolio, lang, fill);
}
