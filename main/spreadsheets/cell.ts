export interface NumberCell {
  kind: 'number';
  /** A plain decimal as stored, so a cell that shows 15% holds `0.15`. */
  value: string;
  /** Excel's format code, such as `#,##0.00`. Absent means General. */
  format?: string;
}

export interface DateCell {
  kind: 'date';
  /** `2027-01-31`. */
  date: string;
  /** `23:59:00`; absent at midnight. */
  time?: string;
  format?: string;
}

/** An error such as `#N/A`, or a formula that was saved without its value. */
export interface FaultyCell {
  kind: 'error' | 'uncalculated';
  shown: string;
}

/** Text is a string, and an empty cell is the empty string. A formula is the value that it was saved with. */
export type Cell = string | boolean | NumberCell | DateCell | FaultyCell;

export interface Row {
  /** From 1, as the spreadsheet shows it. */
  number: number;
  cells: Cell[];
  /** By a filter, a folded group or by hand. */
  hidden?: true;
  /** Its first text or a number is struck through. */
  struck?: true;
  /** Its level among the sheet's groups of rows, and the indent of its first text. */
  outline?: number;
  indent?: number;
  /** The columns whose formula only adds up other cells of the same column. */
  sums?: number[];
}

/** Rows from 1 and columns from 0, both ends included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function numberCell(value: string, format?: string): NumberCell {
  return { kind: 'number', value, format };
}

export function dateCell(date: string): DateCell {
  return { kind: 'date', date };
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === '' || (typeof cell === 'string' && cell.trim() === '');
}

/** `A` for column 0. */
export function columnName(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnName(Math.floor(column / 26) - 1) + last;
}

/** The column of an address such as `AB12`, from 0. */
export function columnOf(address: string): number {
  let column = 0;
  for (let place = 0; address.charCodeAt(place) >= 65; place++) column = column * 26 + (address.charCodeAt(place) & 31);
  return column - 1;
}

/** `B7` for column 1 of row 7. */
export function cellAddress(column: number, row: number): string {
  return `${columnName(column)}${row}`;
}
