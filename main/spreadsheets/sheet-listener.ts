import { cellAddress, columnOf, type Cell, type Row } from './cell.ts';
import {
  cellTooLong,
  damagedWorkbook,
  MAX_CELL_LENGTH,
  MAX_COLUMNS,
  MAX_SHEET_ROWS,
  tooManyColumns,
  tooManyRows,
} from './limits.ts';
import { serialToDate, storedNumber } from './stored-values.ts';
import type { Attributes, XmlListener } from './xlsx-package.ts';
import { unescapeCellText } from './xml-text.ts';

export interface CellFormat {
  code: string;
  isDate: boolean;
}

/** What the workbook's other parts say about a sheet's cells. */
export interface WorkbookFacts {
  name: string;
  strings: string[];
  /** By a cell's style number. */
  formats: (CellFormat | undefined)[];
  from1904: boolean;
  /** Programs that cannot calculate ask for this, and save 0 as every formula's value. */
  calculatesOnOpening: boolean;
}

/** Turns a sheet's XML into rows. Rows with nothing in them are left out. */
export class SheetListener implements XmlListener {
  readonly #facts: WorkbookFacts;
  #finished: Row[] = [];
  #row: Row = { number: 0, cells: [] };
  #column = -1;
  #cell: Attributes | undefined;
  #value = '';
  #formula: string | undefined;
  #inside: 'value' | 'formula' | 'phonetic' | undefined;

  constructor(facts: WorkbookFacts) {
    this.#facts = facts;
  }

  takeRows(): Row[] {
    const rows = this.#finished;
    this.#finished = [];
    return rows;
  }

  open(tag: string, attributes: Attributes): void {
    if (tag === 'c') {
      this.#column = attributes.r ? columnOf(attributes.r) : this.#column + 1;
      this.#cell = attributes;
      this.#value = '';
      this.#formula = undefined;
    } else if (tag === 'row') {
      const number = attributes.r ? Number(attributes.r) : this.#row.number + 1;
      if (!Number.isInteger(number) || number <= this.#row.number) throw damagedWorkbook(this.#facts.name);
      if (number > MAX_SHEET_ROWS) throw tooManyRows(this.#facts.name, MAX_SHEET_ROWS);
      this.#row = { number, cells: [] };
      this.#column = -1;
    } else if (this.#cell && this.#inside !== 'phonetic') {
      if (tag === 'v' || tag === 't') this.#inside = 'value';
      else if (tag === 'rPh') this.#inside = 'phonetic';
      else if (tag === 'f') [this.#inside, this.#formula] = ['formula', ''];
    }
  }

  text(text: string): void {
    if (this.#inside === 'value') this.#value += text;
    else if (this.#inside === 'formula') this.#formula += text;
  }

  close(tag: string): void {
    if (this.#inside !== 'phonetic' || tag === 'rPh') this.#inside = undefined;
    if (tag === 'row' && this.#row.cells.length > 0) this.#finished.push(this.#row);
    if (tag !== 'c' || !this.#cell) return;
    const cell = this.#read(this.#cell);
    this.#cell = undefined;
    if (cell === '') return;

    const { name } = this.#facts;
    const { cells, number } = this.#row;
    if (this.#column < 0) throw damagedWorkbook(name);
    if (this.#column >= MAX_COLUMNS) throw tooManyColumns(name, number);
    if (typeof cell === 'string' && cell.length > MAX_CELL_LENGTH)
      throw cellTooLong(name, cellAddress(this.#column, number));
    while (cells.length < this.#column) cells.push('');
    cells[this.#column] = cell;
  }

  #read({ t: type = 'n', s: style = '0' }: Attributes): Cell {
    const { name, strings, formats, from1904, calculatesOnOpening } = this.#facts;
    if (type === 'str' || type === 'inlineStr') return unescapeCellText(this.#value);
    const stored = this.#value.trim();
    if (this.#formula !== undefined && (stored === '' || (stored === '0' && calculatesOnOpening))) {
      return { kind: 'uncalculated', shown: `=${this.#formula.slice(0, 200)}` };
    }
    if (stored === '') return '';
    if (type === 'b') return stored === '1' || stored === 'true';
    if (type === 'e') return { kind: 'error', shown: stored.slice(0, 40) };
    if (type === 'd') return isoDate(stored);

    const value = type === 's' ? strings[Number(stored)] : storedNumber(stored);
    if (value === undefined && type === 's') throw damagedWorkbook(name);
    if (value === undefined) return { kind: 'error', shown: stored.slice(0, 40) };
    if (type === 's') return value;
    const format = formats[Number(style)];
    if (!format) return { kind: 'number', value };
    const date = format.isDate ? serialToDate(value, from1904) : undefined;
    return date ? { ...date, format: format.code } : { kind: 'number', value, format: format.code };
  }
}

function isoDate(stored: string): Cell {
  const [, date, time] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d))?/.exec(stored) ?? [];
  if (!date || Number.isNaN(Date.parse(`${date}T${time ?? '00:00'}Z`))) return stored;
  return time && time !== '00:00:00' ? { kind: 'date', date, time } : { kind: 'date', date };
}
