import { cellAddress } from '../../spreadsheets/cell.ts';
import {
  cellTooLong,
  MAX_CELL_LENGTH,
  MAX_COLUMNS,
  MAX_SHEET_ROWS,
  tooManyColumns,
  tooManyRows,
  unusableFile,
} from '../../spreadsheets/limits.ts';
import type { TableRow } from './table.ts';

const MAX_ROW_LENGTH = 1_000_000;
/** The longest cell, were it all doubled quotes. */
const MAX_QUOTED_LENGTH = MAX_CELL_LENGTH * 2 + 2;
const DATE_IN_ROW = /[;,\t|] *(?:\d{1,4}[-./]\d{1,2}[-./]\d{1,4}|\d{5}) *(?=[;,\t|\r\n])/g;
/** The apostrophe with which our own output keeps text from becoming a formula. */
const DEFUSED = /^'(?=\s*[=+\-@])/;

function unwrapped(cell: string): string {
  if (cell.startsWith("'")) return cell.replace(DEFUSED, '');
  // How exports keep Excel from dropping a leading zero: ="0274".
  return cell.startsWith('="') ? cell.replace(/^="([^"]*)"\s*$/, '$1') : cell;
}

interface Quoted {
  text: string;
  end: number;
}

/** A stray quote that another, rows later, happens to close would swallow the requests between them. */
function holdsRows(text: string): boolean {
  return /[\r\n]/.test(text) && (text.match(DATE_IN_ROW)?.length ?? 0) >= 2;
}

/**
 * Splits CSV text into rows as it arrives. CSV libraries either stop at a stray quote or run on through the rows
 * after it; here it spoils its own row only.
 */
export class CsvSplitter {
  readonly #delimiter: string;
  readonly #name: string;
  readonly #cellEnd: RegExp;
  #text = '';
  #number = 0;

  constructor(delimiter: string, name: string) {
    this.#delimiter = delimiter;
    this.#name = name;
    this.#cellEnd = new RegExp(`[${delimiter}\r\n]`, 'g');
  }

  /** Empty ones too. */
  get rowsRead(): number {
    return this.#number;
  }

  /** Returns the rows that are now complete, without the empty ones. */
  push(chunk: string, last: boolean): TableRow[] {
    const text = this.#text + chunk + (last ? '\n' : '');
    const rows: TableRow[] = [];
    let start = 0;
    while (start < text.length) {
      const row: TableRow = { number: this.#number + 1, cells: [] };
      const end = this.#readRow(text, start, last, row);
      if (end === undefined) break;
      start = end;
      this.#number++;
      const filled = row.cells.some((cell) => cell !== '');
      if (row.number > (filled ? MAX_SHEET_ROWS : MAX_SHEET_ROWS * 2)) throw tooManyRows(this.#name, MAX_SHEET_ROWS);
      if (filled) rows.push(row);
    }
    this.#text = text.slice(start);
    if (this.#text.length > MAX_ROW_LENGTH) {
      throw unusableFile('row-too-long', this.#name, {
        ru: `строка ${this.#number + 1} длиннее миллиона символов. Сократите текст в её ячейках.`,
        en: `row ${this.#number + 1} is over a million characters long. Shorten the text in its cells.`,
      });
    }
    return rows;
  }

  /** Returns where the next row starts, or undefined if more text is needed. */
  #readRow(text: string, start: number, last: boolean, row: TableRow): number | undefined {
    for (let at = start; ; at++) {
      let first = at;
      while (text[first] === ' ') first++;
      const opensQuote = text[first] === '"';
      const quoted = opensQuote ? this.#readQuoted(text, first, last) : undefined;
      if (quoted === 'unfinished') return undefined;

      this.#cellEnd.lastIndex = at;
      const end = quoted?.end ?? (this.#cellEnd.test(text) ? this.#cellEnd.lastIndex - 1 : text.length);
      let cell = quoted?.text ?? text.slice(at, end);
      if (cell.length > MAX_CELL_LENGTH) throw cellTooLong(this.#name, cellAddress(row.cells.length, row.number));
      if (opensQuote && !quoted) {
        // Written with no escaping: "Пример" ООО, or "ООО "Пример"".
        if (/^ *".+" *$/.test(cell)) cell = cell.trim().slice(1, -1);
        else if (cell.split('"').length % 2 === 0) row.unclosedQuote ??= row.cells.length;
      }
      if (row.cells.length < MAX_COLUMNS) row.cells.push(unwrapped(cell));
      else if (cell !== '') throw tooManyColumns(this.#name, row.number);

      at = end;
      if (text[at] === this.#delimiter) continue;
      if (text[at] === '\n') return at + 1;
      return at + 1 >= text.length ? undefined : at + (text[at + 1] === '\n' ? 2 : 1);
    }
  }

  /** Undefined where the quote does not close as CSV requires. */
  #readQuoted(text: string, opening: number, last: boolean): Quoted | 'unfinished' | undefined {
    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    if ((closing < 0 ? text.length : closing) - opening > MAX_QUOTED_LENGTH) return undefined;
    if (closing < 0) return last ? undefined : 'unfinished';
    let end = closing + 1;
    while (text[end] === ' ') end++;
    if (end >= text.length) return 'unfinished';
    if (text[end] !== this.#delimiter && text[end] !== '\n' && text[end] !== '\r') return undefined;
    const inside = text.slice(opening + 1, closing);
    return holdsRows(inside) ? undefined : { text: inside.replaceAll('""', '"'), end };
  }
}
