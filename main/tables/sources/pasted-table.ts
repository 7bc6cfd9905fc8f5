import { showNumber } from '../../../shared/formats/show-number.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { CsvSplitter } from './csv-splitter.ts';
import { pastedDelimiter } from './delimiters.ts';
import { Survey } from './survey.ts';
import type { HeaderScore, Table, TableRow } from './table.ts';

const MAX_LENGTH = 2_000_000;
const MAX_COLUMNS = 100;

function tooLarge(): UserError {
  return new UserError('paste-too-large', {
    ru: `Ничего не вставлено: допускается до ${MAX_COLUMNS} столбцов и ${showNumber(MAX_LENGTH, 'ru')} знаков.`,
    en: `Nothing was pasted: the limits are ${MAX_COLUMNS} columns and ${showNumber(MAX_LENGTH, 'en')} characters.`,
  });
}

/** Cells as a spreadsheet copies them, or the text of a CSV. `lineCount` includes the empty rows. */
export function pastedTable(clipboard: string, score: HeaderScore): Table & { lineCount: number } {
  if (clipboard.length > MAX_LENGTH) throw tooLarge();
  const splitter = new CsvSplitter(pastedDelimiter(clipboard, score), 'Ctrl+V');
  const rows = splitter.push(clipboard.replace(/^\ufeff|(\r\n|\r|\n)$/g, ''), true);
  if (rows.some(({ cells }) => cells.length > MAX_COLUMNS)) throw tooLarge();
  // Excel does not escape a quotation mark that merely opens a cell, and no cell is shifted by it.
  for (const row of rows) delete row.unclosedQuote;
  return {
    name: 'Ctrl+V',
    ...new Survey().add(rows).found,
    lineCount: splitter.rowsRead,
    from1904: false,
    async *rows(): AsyncGenerator<TableRow[]> {
      yield await Promise.resolve(rows);
    },
    close() {},
  };
}
