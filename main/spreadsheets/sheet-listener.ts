import { cellAddress, columnName, columnOf, type Cell, type Row } from './cell.ts';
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
import { isOn, unescapeCellText } from './xml-text.ts';

export interface CellFormat {
  /** Absent for General. */
  code?: string;
  isDate: boolean;
  indent: number;
  struck: boolean;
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

/** `SUM(D2:D9)`, `SUBTOTAL(9,D2:D9)` or `D5+D9`, in column D. */
function addsUpColumn(formula: string, column: number): boolean {
  if (!/SUM\(|SUBTOTAL\(|\+/i.test(formula)) return false;
  const terms = formula.replace(/[$\s]|SUM\(|SUBTOTAL\((9|109),|\)/gi, '').split(/[+,:]/);
  const name = columnName(column);
  return terms.length > 1 && terms.every((term) => term.replace(/\d+$/, '') === name);
}

/** Turns a sheet's XML into rows. Rows with nothing in them are left out. */
export class SheetListener implements XmlListener {
  readonly #facts: WorkbookFacts;
  #finished: Row[] = [];
  #row: Row = { number: 0, cells: [] };
  #column = -1;
  #cell: Attributes | undefined;
  #value = '';
  #inline = '';
  #hasValue = false;
  #hasText = false;
  #formula: string | undefined;
  #inside: 'value' | 'inline' | 'formula' | 'phonetic' | undefined;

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
      this.#value = this.#inline = '';
      this.#hasValue = false;
      this.#formula = undefined;
    } else if (tag === 'row') {
      const number = attributes.r ? Number(attributes.r) : this.#row.number + 1;
      // Some writers repeat the row's element for each cell.
      if (number === this.#row.number && number > 0) return;
      if (!Number.isInteger(number) || number <= this.#row.number) throw damagedWorkbook(this.#facts.name);
      if (number > MAX_SHEET_ROWS) throw tooManyRows(this.#facts.name, MAX_SHEET_ROWS);
      this.#startRow(number, attributes);
    } else if (this.#cell && this.#inside !== 'phonetic') {
      if (tag === 'v') [this.#inside, this.#hasValue] = ['value', true];
      else if (tag === 't') this.#inside = 'inline';
      else if (tag === 'rPh') this.#inside = 'phonetic';
      else if (tag === 'f') [this.#inside, this.#formula] = ['formula', ''];
    }
  }

  text(text: string): void {
    if (this.#inside === 'value') this.#value += text;
    else if (this.#inside === 'inline') this.#inline += text;
    else if (this.#inside === 'formula') this.#formula += text;
  }

  close(tag: string): void {
    if (this.#inside !== 'phonetic' || tag === 'rPh') this.#inside = undefined;
    if (tag === 'sheetData') this.#startRow(this.#row.number, {});
    if (tag !== 'c' || !this.#cell) return;
    const cell = this.#read(this.#cell);
    const format = this.#facts.formats[Number(this.#cell.s ?? 0)];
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
    this.#noteLooks(cell, format);
  }

  #startRow(number: number, { hidden, ht, outlineLevel }: Attributes): void {
    if (this.#row.cells.length > 0) this.#finished.push(this.#row);
    this.#row = { number, cells: [] };
    if (isOn(hidden) || (ht !== undefined && Number(ht) < 1)) this.#row.hidden = true;
    if (Number(outlineLevel) > 0) this.#row.outline = Number(outlineLevel);
    this.#column = -1;
    this.#hasText = false;
  }

  #noteLooks(cell: Cell, format: CellFormat | undefined): void {
    const isFirstText = !this.#hasText && typeof cell === 'string' && /\p{L}/u.test(cell);
    this.#hasText ||= isFirstText;
    if (isFirstText && format?.indent) this.#row.indent = format.indent;
    if (format?.struck && (isFirstText || typeof cell === 'object')) this.#row.struck = true;
    if (this.#formula && addsUpColumn(this.#formula, this.#column)) (this.#row.sums ??= []).push(this.#column);
  }

  #read({ t: type = 'n', s: style = '0' }: Attributes): Cell {
    const { name, strings, formats, from1904, calculatesOnOpening } = this.#facts;
    if (type === 'str' || type === 'inlineStr') {
      const text = this.#inline || this.#value;
      const isSaved = text !== '' || this.#formula === undefined || (this.#hasValue && !calculatesOnOpening);
      if (isSaved) return unescapeCellText(text);
    }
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
    if (!format?.code) return { kind: 'number', value };
    const date = format.isDate ? serialToDate(value, from1904) : undefined;
    return date ? { ...date, format: format.code } : { kind: 'number', value, format: format.code };
  }
}

function isoDate(stored: string): Cell {
  const [, date, time] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d))?/.exec(stored) ?? [];
  if (!date || Number.isNaN(Date.parse(`${date}T${time ?? '00:00'}Z`))) return stored;
  return time && time !== '00:00:00' ? { kind: 'date', date, time } : { kind: 'date', date };
}
