import type { Decimal } from 'decimal.js';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import type { AsideKind } from '../../../shared/tables/api.ts';
import { isBlank } from '../../spreadsheets/cell.ts';
import { figureOf, isDatum, wordsOf } from '../cells/figures.ts';
import { titleStatements } from '../columns/column-units.ts';
import { headerAt, isUnitsRow, oneRow } from '../columns/header.ts';
import type { Layout, Layouts } from '../columns/layout.ts';
import type { TableRow } from '../sources/table.ts';
import { groupsAmong } from './groups.ts';
import {
  hasTotalLabel,
  isPlainTotal,
  isSignature,
  isTotalLabel,
  numbersColumns,
  saysNothing,
  saysOfWhich,
} from './row-words.ts';

/** A group's subtotal is looked for among this many rows below it, which bounds the memory. */
const MOST_HELD = 20_000;
const MOST_LEVELS = 12;
const ROWS_OF_HEADER = 3;
const ZERO = new ExactDecimal(0);

export interface SortedRow {
  row: TableRow;
  kind: AsideKind | 'item' | 'empty';
  /** Of the table or section that it stands in. */
  layout: Layout;
  /** The figure in its first column of amounts, without its unit. */
  amount?: Decimal;
  /** It has none of the dates and choices that the table has columns for. */
  bare?: boolean;
  /** Of a group. */
  members?: number;
}

/** Tells a table's items from its titles, headers, totals and notes. In doubt a row is an item, and so gets an answer. */
export class RowSorter {
  readonly #layouts: Layouts;
  #layout: Layout;
  /** Dates and choices: an item has some, and a total has none. */
  #terms: number[] = [];
  #summed: number | undefined;
  #sum = ZERO;
  /** The running sum and count at the start and at the latest breaks, where a subtotal may start. */
  #breaks = [{ sum: ZERO, count: 0 }];
  #count = 0;
  #afterTotal = false;
  /** The rows of words since the last item. */
  #titles: TableRow[] = [];
  /** A header lower down, until the rows that may belong to it have come. */
  #header: TableRow[] = [];
  #held: SortedRow[] = [];
  /** How much of the held rows' subtotals the rows below have yet to make up. */
  #owed: Decimal | undefined;
  #sorted: SortedRow[] = [];

  constructor(layouts: Layouts) {
    this.#layouts = layouts;
    this.#layout = layouts.first;
    this.#use(layouts.first);
  }

  /** Returns the rows that are now settled, in order. */
  push(rows: TableRow[], last = false): SortedRow[] {
    for (const row of rows) this.#take(row);
    while (last && this.#header.length > 0) this.#startTable();
    if (last) this.#release();
    return this.#sorted.splice(0);
  }

  #use(layout: Layout): void {
    this.#layout = layout;
    const columnsOf = (...kinds: string[]): number[] =>
      layout.columns.filter(({ field }) => field && kinds.includes(field.kind)).map(({ index }) => index);
    this.#terms = columnsOf('date', 'choice', 'choices');
    [this.#summed] = columnsOf('amount');
  }

  #take(row: TableRow): void {
    if (this.#header.length > 0) {
      if (this.#header.push(row) === ROWS_OF_HEADER) this.#startTable();
      return;
    }
    const { header } = this.#layouts.first;
    if (row.number <= header.last)
      return this.#add({ row, kind: row.number < header.first ? 'title' : 'header', layout: this.#layout });

    const amount = figureOf(row.cells[this.#summed ?? -1]);
    if (!amount && !row.cells.some(isDatum) && oneRow(row, this.#layouts.finder).score >= 2)
      return void this.#header.push(row);
    const terms = this.#countTerms(row);
    const kind = this.#kindOf(row, amount, terms);
    if (kind === 'item' && this.#titles.length > 0) this.#startSection(row);
    const sorted: SortedRow = { row, kind, layout: this.#layout, amount, bare: terms === 0 && this.#terms.length > 0 };
    if (kind !== 'empty' && (kind !== 'item' || sorted.bare)) this.#markBreak();
    if (kind === 'note' && this.#titles.push(row) > MOST_LEVELS) this.#titles.splice(MOST_LEVELS / 2, 1);
    if (kind === 'total' || kind === 'item') this.#afterTotal = kind === 'total';
    this.#add(sorted);
  }

  #countTerms({ cells, covered }: TableRow): number {
    let count = 0;
    for (const index of this.#terms) {
      const area = covered?.get(index);
      const cell = area?.left === index ? area.value : (cells[index] ?? '');
      if (typeof cell !== 'string' || !(/^\s*([-–—_]*|[xх])\s*$/i.test(cell) || isTotalLabel(cell))) count++;
    }
    return count;
  }

  #kindOf(row: TableRow, amount: Decimal | undefined, terms: number): SortedRow['kind'] {
    const { cells } = row;
    if (row.unclosedQuote !== undefined) return 'item';
    if (amount && terms > 0 && amount.e > 2) return this.#isFilledTotal(row, amount, terms) ? 'total' : 'item';
    if (cells.every(saysNothing)) return 'empty';
    const filled = cells.filter((cell) => !saysNothing(cell));
    if (numbersColumns(filled.map(wordsOf)) && (filled.length > 2 || this.#count === 0)) return 'header';
    if (isUnitsRow(row, this.#layout.header.headings)) return 'note';
    if (!amount && this.#summed !== undefined && terms < this.#terms.length && cells.some(isPlainTotal)) return 'total';
    if (terms > 0 && (filled.length > 1 || amount)) {
      if (!amount && (terms < this.#terms.length || this.#afterTotal) && isSignature(row)) return 'note';
      return amount && this.#isFilledTotal(row, amount, terms) ? 'total' : 'item';
    }

    if (this.#isLabelledTotal(row)) return 'total';
    if (!amount && this.#summed !== undefined && isSignature(row)) return 'note';
    if (amount) {
      if (row.sums?.includes(this.#summed ?? -1) && this.#addsUp(amount, 1)) return 'total';
      if (saysOfWhich(row) && this.#afterTotal && this.#terms.length > 0) return 'part';
      if (filled.every(isDatum)) return this.#layout.matched.length > 1 && this.#addsUp(amount, 1) ? 'total' : 'item';
      return this.#terms.length > 0 && this.#addsUp(amount, 2) ? 'total' : 'item';
    }
    if (this.#layout.matched.every(({ index, field }) => field.passive || isBlank(cells[index]))) return 'note';
    // With no amounts to go by, a lone word is as much an item as any.
    if (this.#summed === undefined && this.#layout.matched.length < 3) return 'item';
    return (filled.length === 1 && !filled.some(isDatum)) || (this.#afterTotal && !filled.some(isDatum))
      ? 'note'
      : 'item';
  }

  #isLabelledTotal(row: TableRow): boolean {
    return this.#summed === undefined ? row.cells.some(isPlainTotal) : hasTotalLabel(row);
  }

  /** A total may repeat the kind or the dates of the rows that it adds up. */
  #isFilledTotal({ cells, sums }: TableRow, amount: Decimal, terms: number): boolean {
    if (sums?.includes(this.#summed ?? -1) && this.#addsUp(amount, 2)) return true;
    if (!cells.some(isPlainTotal))
      return terms < this.#terms.length && cells.some(isTotalLabel) && this.#addsUp(amount, 2);
    return this.#addsUp(amount, 1) || (terms === 1 && this.#terms.length > 1);
  }

  #addsUp(amount: Decimal, fewestRows: number): boolean {
    return (
      !amount.isZero() &&
      this.#breaks.some(({ sum, count }) => this.#count - count >= fewestRows && this.#sum.minus(sum).eq(amount))
    );
  }

  #markBreak(): void {
    if (this.#breaks.at(-1)?.count === this.#count) return;
    if (this.#breaks.push({ sum: this.#sum, count: this.#count }) > MOST_LEVELS) this.#breaks.splice(1, 1);
  }

  #startTable(): void {
    const rows = this.#header.splice(0);
    const above = this.#titles.slice(-1);
    const header = headerAt([...above, ...rows], above.length, this.#layouts.finder);
    const titles = this.#titles.splice(0).filter(({ number }) => number < header.first);
    this.#use(this.#layouts.nextTable(this.#layout, header, titles.flatMap(titleStatements), rows));
    this.#markBreak();
    this.#afterTotal = false;
    for (const row of rows) {
      if (row.number <= header.last) this.#add({ row, kind: 'header', layout: this.#layout });
      else this.#take(row);
    }
  }

  #startSection({ number }: TableRow): void {
    this.#use(this.#layouts.nextSection(this.#layout, number, this.#titles.splice(0).flatMap(titleStatements)));
  }

  #add(sorted: SortedRow): void {
    const amount = sorted.kind === 'item' ? sorted.amount : undefined;
    if (amount && sorted.bare) this.#owed = ExactDecimal.max(this.#owed ?? amount, amount);
    else if (amount) {
      this.#sum = this.#sum.plus(amount);
      this.#count++;
      this.#owed = this.#owed?.minus(amount);
    }
    if (!this.#owed) return void this.#sorted.push(sorted);
    if (this.#held.push(sorted) >= MOST_HELD || this.#owed.lte(0)) this.#release();
  }

  #release(): void {
    const items = this.#held.filter(({ kind }) => kind === 'item');
    for (const [group, members] of groupsAmong(
      items,
      ({ bare }) => bare === true,
      ({ bare }) => !bare,
    ))
      Object.assign(group, { kind: 'group', members });
    for (const sorted of this.#held.splice(0)) this.#sorted.push(sorted);
    this.#owed = undefined;
  }
}
