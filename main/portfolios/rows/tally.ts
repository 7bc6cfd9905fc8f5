import type { Decimal } from 'decimal.js';
import { minorDigits } from '../../../shared/formats/currency.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import type { PortfolioSummary } from '../../../shared/portfolios/api.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { isBlank, type Row } from '../../spreadsheets/cell.ts';
import { isSerialDate } from '../../tables/cells/date-cell.ts';
import { listed, MOST_LISTED, scaleNotes, unusedColumnsNote } from '../../tables/columns/column-notes.ts';
import type { Layout } from '../../tables/columns/layout.ts';
import { fileNotes } from '../layout-notes.ts';
import type { Portfolio } from '../portfolio.ts';
import type { PricedRow } from './priced-row.ts';

/** Counts what a run did, and what it left out. */
export class Tally {
  readonly #portfolio: Portfolio;
  readonly #counts = { rated: 0, referred: 0, refused: 0 };
  readonly #premiums = new Map<string, Decimal>();
  readonly #asides: string[] = [];
  readonly #unnamed = new Set<number>();
  /** Watched for serial numbers, in a file that does not say how they count. */
  readonly #dateColumns: number[];
  readonly #hidden: string[] = [];
  readonly #layoutNotes: Text[];
  #hiddenCount = 0;
  #asideCount = 0;
  #serialDates = false;

  constructor(portfolio: Portfolio) {
    const { table, layout } = portfolio;
    this.#portfolio = portfolio;
    this.#layoutNotes = scaleNotes(layout);
    this.#dateColumns =
      table.csv && !table.from1904
        ? layout.matched.filter(({ field }) => field.kind === 'date').map(({ index }) => index)
        : [];
  }

  /** Of a table or section lower down. */
  addLayout(layout: Layout): void {
    if (this.#layoutNotes.length >= MOST_LISTED) return;
    const known = new Set(this.#portfolio.layout.columns.map(({ name }) => name));
    const unused = layout.columns.filter(({ name, state }) => state === 'unknown' && name !== '' && !known.has(name));
    this.#layoutNotes.push(...scaleNotes(layout), ...unusedColumnsNote(unused));
  }

  addRequest({ number, cells, hidden }: Row, { status, premium, currency }: PricedRow): void {
    const { columns } = this.#portfolio.layout;
    this.#counts[status]++;
    if (hidden && this.#hiddenCount++ < MOST_LISTED) this.#hidden.push(String(number));
    if (premium !== null)
      this.#premiums.set(currency, (this.#premiums.get(currency) ?? new ExactDecimal(0)).plus(premium));
    this.#serialDates ||= this.#dateColumns.some(
      (index) => typeof cells[index] === 'string' && isSerialDate(cells[index]),
    );
    for (let index = 0; index < cells.length; index++) {
      const column = columns[index];
      if ((!column || (column.name === '' && column.state === 'unknown')) && !isBlank(cells[index]))
        this.#unnamed.add(index);
    }
  }

  addAside({ number }: Row): void {
    if (this.#asideCount++ < MOST_LISTED) this.#asides.push(String(number));
  }

  summary(): PortfolioSummary {
    const { table, layout } = this.#portfolio;
    const unused = [
      ...layout.columns.filter(({ name, state }) => state === 'unknown' && name !== ''),
      ...[...this.#unnamed].map((index) => ({ index, name: '' })),
    ];
    const notes: Text[] = [...fileNotes(table, layout), ...unusedColumnsNote(unused.sort((a, b) => a.index - b.index))];
    notes.push(...this.#layoutNotes);
    if (this.#hiddenCount > 0) {
      const rows = listed(this.#hidden, this.#hiddenCount);
      notes.push({
        ru: `Рассчитаны и скрытые строки: ${rows}. Если они не нужны, удалите их из файла.`,
        en: `Hidden rows were priced too: ${rows}. If they are not wanted, delete them from the file.`,
      });
    }
    if (this.#asideCount > 0) {
      const rows = listed(this.#asides, this.#asideCount);
      notes.push({
        ru: `Не рассчитывались строки с названием таблицы, итогами и примечаниями: ${rows}.`,
        en: `Rows taken for titles, totals or notes, and not priced: ${rows}.`,
      });
    }
    if (this.#serialDates) {
      notes.push({
        ru: 'Даты, записанные числами, отсчитаны от 1900 года, как в Excel для Windows: 46388 — это 01.01.2027.',
        en: 'Dates given as numbers were counted from 1900, as Excel for Windows does: 46388 is 1 Jan 2027.',
      });
    }
    if (Object.values(this.#counts).every((count) => count === 0)) {
      notes.push({ ru: 'Под заголовком нет строк с данными.', en: 'There are no rows of data under the header.' });
    }
    const premiums = [...this.#premiums].map(([currency, sum]) => ({
      currency,
      premium: sum.toFixed(minorDigits(currency)),
    }));
    return { counts: this.#counts, premiums, notes };
  }
}
