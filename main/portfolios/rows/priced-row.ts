import { Decimal } from 'decimal.js';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import type { Notice, QuoteResult, QuoteStatus } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { describe, describeNotices, overallRate } from '../../rating/describe/describe.ts';
import type { Rating } from '../../rating/rate.ts';
import { cellAddress } from '../../spreadsheets/cell.ts';
import type { RowRequest } from './row-reader.ts';

const RATE_DIGITS = 12;

export type CellNotice = Notice & { cell?: string };

/** A row's request and what the tariff made of it. A fault in its cells refuses it, whatever the tariff says. */
export class PricedRow {
  readonly number: number;
  readonly status: QuoteStatus;
  readonly premium: string | null;
  readonly #read: RowRequest;
  readonly #rating: Rating;
  readonly #faulty: boolean;
  #causes: string[] | undefined;
  readonly #lang: Lang;

  constructor(number: number, read: RowRequest, rating: Rating, lang: Lang) {
    this.number = number;
    this.#read = read;
    this.#rating = rating;
    this.#lang = lang;
    this.#faulty = read.notices.some(({ severity }) => severity === 'error');
    this.status = this.#faulty ? 'refused' : rating.status;
    this.premium = this.#faulty ? null : rating.premium;
  }

  get request(): QuoteRequest {
    return this.#read.request;
  }

  get currency(): string {
    return this.#rating.currency;
  }

  /** In percent of the sum insured, cut to what a spreadsheet's number holds. */
  get rate(): string | null {
    const rate = this.premium === null ? undefined : overallRate(this.#rating);
    return rate ? new Decimal(rate.value).toSignificantDigits(RATE_DIGITS, Decimal.ROUND_HALF_UP).toFixed() : null;
  }

  /** Why it was refused or referred, and how any doubtful cell was read. */
  get causes(): string[] {
    const grounds = (): Notice[] => (this.#rating.status === 'rated' ? [] : describeNotices(this.#rating, this.#lang));
    const wanted = this.status === 'refused' ? 'error' : 'referral';
    this.#causes ??= this.#withCells(grounds().filter(({ severity }) => severity === wanted)).map(
      ({ message }) => message,
    );
    return this.#causes;
  }

  /** The whole result, as `rate` gives it, with the row's number. */
  describe(): QuoteResult & { row: number } {
    const result = describe(this.#rating, this.#lang);
    const notices = this.#withCells(result.notices);
    if (!this.#faulty) return { ...result, notices, row: this.number };
    const { currency, tariff } = result;
    const left = notices.filter(({ severity }) => severity === 'error');
    return {
      status: 'refused',
      currency,
      premium: null,
      lines: [],
      steps: [],
      notices: left,
      rulings: [],
      tariff,
      row: this.number,
    };
  }

  #withCells(fromTariff: Notice[]): CellNotice[] {
    const located = (notice: Notice, column: number | undefined): CellNotice => {
      if (column === undefined) return notice;
      const cell = cellAddress(column, this.number);
      return { ...notice, cell, message: `${cell} — ${notice.message}` };
    };
    const own = this.#read.notices.map(({ column, text, ...rest }) =>
      located({ ...rest, message: text[this.#lang] }, column),
    );
    const faultyPaths = own.filter(({ severity }) => severity === 'error').map(({ path }) => path);
    // Where the cells may have shifted, what the tariff says of them would only mislead.
    if (faultyPaths.includes('')) return own.filter(({ path }) => path === '');
    const others = fromTariff.filter(({ path }) => !faultyPaths.includes(path));
    return [
      ...own,
      ...others.map((notice) =>
        notice.severity === 'error' ? located(notice, this.#read.columnsByPath.get(notice.path)) : notice,
      ),
    ];
  }
}
