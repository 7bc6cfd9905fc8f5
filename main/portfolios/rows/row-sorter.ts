import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { readNumber } from '../../../shared/formats/read-number.ts';
import { isBlank, type Cell } from '../../spreadsheets/cell.ts';
import { shownCell } from '../cells/shown-cell.ts';
import type { FieldFinder } from '../columns/field-finder.ts';
import type { Layout, MatchedColumn } from '../columns/layout.ts';
import type { TableRow } from '../table/table.ts';

/** `aside` is a filled row that is no request: a total, a repeated header, a signature line. */
export type RowKind = 'title' | 'header' | 'request' | 'aside' | 'empty';

const TOTAL = /^\s*(итого|всего|(общий |промежуточный )?итог|(grand |sub-?)?totals?|sum|сумма)(?!\p{L})/iu;

/** Blank, or only dashes and the like that rule a table off. */
const saysNothing = (cell: Cell): boolean => typeof cell === 'string' && !/[\p{L}\p{N}]/u.test(cell);
const isTotalLabel = (cell: Cell | undefined): boolean => typeof cell === 'string' && TOTAL.test(cell);
const isFigure = (cell: Cell): boolean =>
  typeof cell === 'string' ? /^[\d\s.,]+$/.test(cell) : typeof cell === 'object' && cell.kind === 'number';

function amountOf(cell: Cell | undefined): string {
  if (typeof cell === 'object' && cell.kind === 'number') return cell.value;
  if (typeof cell !== 'string') return '0';
  if (/^\d{1,20}$/.test(cell)) return cell;
  const reading = readNumber(cell);
  return reading.ok ? reading.value : '0';
}

/** Tells requests from the other rows that real sheets have. In doubt a row is a request, and so gets an answer. */
export class RowSorter {
  readonly #layout: Layout;
  readonly #finder: FieldFinder;
  /** Dates and choices: a request has some, and a total has none. */
  readonly #terms: MatchedColumn[];
  readonly #summed: number | undefined;
  #sum = new ExactDecimal(0);
  #afterTotal = false;

  constructor(layout: Layout, finder: FieldFinder) {
    this.#layout = { ...layout, matched: layout.matched.filter(({ field }) => !field.passive) };
    this.#finder = finder;
    this.#terms = layout.matched.filter(({ field }) => ['date', 'choice', 'choices'].includes(field.kind));
    this.#summed = layout.matched.find(({ field }) => field.kind === 'amount')?.index;
  }

  kindOf(row: TableRow): RowKind {
    const { header } = this.#layout;
    if (row.number < header.first) return 'title';
    if (row.number <= header.last) return 'header';
    if (row.cells.every(saysNothing)) return 'empty';
    if (row.unclosedQuote === undefined && this.#isAside(row)) return 'aside';
    if (this.#summed !== undefined) this.#sum = this.#sum.plus(amountOf(row.cells[this.#summed]));
    this.#afterTotal = false;
    return 'request';
  }

  #isAside({ cells }: TableRow): boolean {
    const { matched } = this.#layout;
    if (this.#repeatsHeader(cells)) return true;
    const terms = this.#terms
      .map(({ index }) => cells[index] ?? '')
      .filter((cell) => !isBlank(cell) && !isTotalLabel(cell));
    if (terms.some((cell) => typeof cell !== 'string' || !/^\s*[-–—xх]\s*$/i.test(cell))) {
      // Under a total, a signature line may stand in any column.
      return this.#afterTotal && cells.filter((cell) => !isBlank(cell)).length === 1;
    }

    const filled = cells.filter((cell) => !isBlank(cell));
    const addsUp = this.#summed !== undefined && !this.#sum.isZero() && this.#sum.eq(amountOf(cells[this.#summed]));
    if (filled.some(isTotalLabel) || (addsUp && filled.every(isFigure))) return (this.#afterTotal = true);
    return matched.every(({ index }) => isBlank(cells[index])) || (this.#afterTotal && !filled.some(isFigure));
  }

  /** The header again, as on a printed page or in the other language, or the row that numbers the columns. */
  #repeatsHeader(cells: Cell[]): boolean {
    const { matched } = this.#layout;
    const probe = this.#terms[0] ?? matched[0];
    const probed = shownCell(cells[probe?.index ?? 0] ?? '', 'ru');
    if (matched.length < 2 || probed === '' || /\d{4}/.test(probed)) return false;
    return matched.every(({ index, name, field }) => {
      const words = shownCell(cells[index] ?? '', 'ru').trim();
      return (
        words === String(index + 1) ||
        words === name ||
        ((index === probe?.index || this.#isNamed(probed, probe)) && this.#isNamed(words, { field }))
      );
    });
  }

  #isNamed(words: string, column: Pick<MatchedColumn, 'field'> | undefined): boolean {
    return this.#finder.find(words)?.field.key === column?.field.key;
  }
}
