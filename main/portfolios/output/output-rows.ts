import { minorDigits } from '../../../shared/formats/currency.ts';
import { ROW_STATUS_WORDS } from '../../../shared/portfolios/rows.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { dateCell, numberCell, type Cell } from '../../spreadsheets/cell.ts';
import { isSerialDate, readTypedDate } from '../../tables/cells/date-cell.ts';
import { shownCell } from '../../tables/cells/shown-cell.ts';
import type { Layout } from '../../tables/columns/layout.ts';
import { RESULT_COLUMNS } from '../../tables/columns/result-columns.ts';
import type { Portfolio } from '../portfolio.ts';
import type { PricedRow } from '../rows/priced-row.ts';
import { cellOf } from '../../tables/rows/row-cells.ts';
import type { TableRow } from '../../tables/sources/table.ts';

/** Writes one of the user's rows, with its result if it is a request. */
export type AddRow = (row: TableRow, priced?: PricedRow) => void;

function amountFormat(currency: string): string {
  const digits = minorDigits(currency) ?? 2;
  return digits === 0 ? '#,##0' : `#,##0.${'0'.repeat(digits)}`;
}

/** Lays result cells into the user's rows. A file headed with paths is a program's, and gets ids in place of words. */
export class OutputRows {
  readonly #layout: Layout;
  readonly #lang: Lang;
  readonly #from1904: boolean;
  readonly #byPaths: boolean;

  constructor({ layout, table }: Portfolio, lang: Lang) {
    this.#from1904 = table.from1904;
    this.#layout = layout;
    this.#lang = lang;
    this.#byPaths = layout.matched.filter(({ name, field }) => name === field.key).length * 2 > layout.matched.length;
  }

  /** Spells out what the output file would otherwise lose: merged values, and dates counted from 1904. */
  userCells(row: TableRow, priced?: PricedRow): Cell[] {
    if (!priced || (!row.covered && !this.#from1904)) return row.cells;
    const { columns } = this.#layout;
    return Array.from({ length: Math.max(row.cells.length, columns.length) }, (_, index) => {
      const cell = cellOf(row, columns[index] ?? { index });
      const typed = this.#from1904 && columns[index]?.field?.kind === 'date' ? shownCell(cell, 'en').trim() : '';
      return isSerialDate(typed) ? dateCell(readTypedDate(typed, true)) : cell;
    });
  }

  resultCells({ number }: TableRow, priced?: PricedRow): Cell[] {
    if (number === this.#layout.header.first)
      return RESULT_COLUMNS.map(({ key, label }) => (this.#byPaths ? key : label[this.#lang]));
    if (!priced) return RESULT_COLUMNS.map(() => '');
    const { status, rate, premium, currency, causes } = priced;
    return [
      this.#byPaths ? status : ROW_STATUS_WORDS[status][this.#lang],
      rate === null ? '' : numberCell(rate),
      premium === null ? '' : numberCell(premium, amountFormat(currency)),
      causes.join(' '),
    ];
  }

  /** Cells past the header stand after the results, so that those keep to their columns. */
  join<Item>(user: Item[], results: Item[], blank: Item): Item[] {
    const { resultsAt, replacesResults, columns } = this.#layout;
    const padded =
      user.length < columns.length ? [...user, ...Array<Item>(columns.length - user.length).fill(blank)] : user;
    return padded.toSpliced(resultsAt, replacesResults ? results.length : 0, ...results);
  }
}
