import type { Area, Row } from '../../spreadsheets/cell.ts';

/** The header is looked for among this many filled rows. */
export const HEAD_ROWS = 50;

export interface TableRow extends Row {
  /** The column of a cell that opens a quote and never closes it. */
  unclosedQuote?: number;
  /** By column, the merged areas that cover this row's cells and have their value in another cell. */
  covered?: Map<number, Area & { value: Row['cells'][number] }>;
}

/** A row of words that speaks of a unit, with the rows around it, which tell a footnote from a heading. */
export interface UnitRow {
  row: TableRow;
  before?: number;
  after: TableRow[];
}

/** One sheet, whatever file or clipboard it came from. It has passed the limits on size and rows. */
export interface Table {
  /** What messages call the file. */
  name: string;
  /** The first rows that hold anything. */
  head: TableRow[];
  /** Gathered beforehand, since a footnote bears on the rows above it. */
  unitRows: UnitRow[];
  /** For progress. */
  rowCount: number;
  from1904: boolean;
  csv?: { delimiter: string; encoding: string };
  workbook?: {
    sheet: string;
    sheets: string[];
    alike: string[];
    merged: Area[];
    hiddenColumns: Pick<Area, 'left' | 'right'>[];
  };
  rows(): AsyncGenerator<TableRow[]>;
  close(): void;
}

export interface TableSource {
  path: string;
  name: string;
  sheet?: string;
  encoding?: string;
  /** A CSV does not say from which year its serial dates count. */
  from1904?: boolean;
}

/** How many of the wanted columns the best of these rows names. It decides among sheets and delimiters. */
export type HeaderScore = (head: Row[]) => number;
