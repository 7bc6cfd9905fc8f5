import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { writerOf } from '../../../shared/rating/request-paths.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { tooLong } from '../../rating/read/scalars.ts';
import { otherCurrency, type Reading, type Remark } from '../../tables/cells/reading.ts';
import type { Layout, MatchedColumn } from '../../tables/columns/layout.ts';
import { columnFaults, unitQuestion } from '../../tables/columns/column-notes.ts';
import { RowCells } from '../../tables/rows/row-cells.ts';
import type { Table, TableRow } from '../../tables/sources/table.ts';

/** What reading the row found, as against what the tariff says of its request. */
export interface RowNotice {
  code: string;
  severity: 'info' | 'error';
  path: string;
  column?: number;
  text: Text;
}

export interface RowRequest {
  request: QuoteRequest;
  notices: RowNotice[];
  columnsByPath: ReadonlyMap<string, number>;
}

const CURRENCY_COLUMN: Text = {
  ru: ' Валюту строки задаёт столбец «Валюта».',
  en: ' A “Currency” column gives a row its currency.',
};

const OTHER_PRODUCT: Remark = {
  code: 'other-product',
  text: {
    ru: 'указан не тот продукт, по которому рассчитывается портфель. Перенесите строку в отдельный файл или исключите этот столбец.',
    en: 'this is not the product that the portfolio is priced by. Move the row to a file of its own, or leave this column out.',
  },
};

const STRUCK = {
  code: 'struck-row',
  column: 0,
  text: {
    ru: 'Строка или число в ней зачёркнуты. Снимите зачёркивание, чтобы рассчитать её, или удалите строку.',
    en: 'The row, or a figure in it, is struck through. Remove the line to price it, or delete the row.',
  },
};

function doubtsOf(layout: Layout): RowNotice[] {
  const refusal = (code: string, doubt: Text, column?: number): RowNotice => {
    const text = {
      ru: `${doubt.ru} Исправьте заголовок или перенесите строки, начиная с ${layout.from}, в отдельный файл.`,
      en: `${doubt.en} Correct the heading, or move the rows from ${layout.from} on to a file of their own.`,
    };
    return { code, severity: 'error', path: '', column, text };
  };
  return [
    ...columnFaults(layout).map((fault) => refusal('doubtful-columns', fault)),
    ...layout.matched.flatMap((column) => {
      const question = unitQuestion(column);
      return question ? refusal('doubtful-unit', question, column.index) : [];
    }),
  ];
}

/** A text that does not bear on the price never refuses its row: it is left out, and the row says why. */
function harmless(reading: Reading, maxLength: number): Reading {
  const { length } = String(reading.value);
  const fault =
    reading.fault ?? (length > maxLength ? { code: 'too-long', text: tooLong(length, maxLength) } : undefined);
  if (!fault) return reading;
  const text = {
    ru: `${fault.text.ru} Строка рассчитана без этого текста.`,
    en: `${fault.text.en} The row is priced without this text.`,
  };
  return { value: '', note: { code: fault.code, text } };
}

/** Turns a portfolio's rows into requests. */
export class RowReader {
  readonly #product: string;
  readonly #cells: RowCells;
  readonly #passive: { at: number; maxLength: number }[];
  /** Of a table lower down: the first table's stop the run. */
  readonly #doubts: RowNotice[];
  readonly #columns: (MatchedColumn & { write: ReturnType<typeof writerOf>; item?: string })[];
  readonly #columnsByPath: Map<string, number>;
  readonly #currencyAt: number;

  constructor(product: string, table: Table, layout: Layout) {
    const { matched } = layout;
    this.#product = product;
    this.#cells = new RowCells(table, layout);
    this.#passive = matched.flatMap(({ field }, at) =>
      field.passive && field.kind === 'text' ? { at, maxLength: field.passive.maxLength } : [],
    );
    this.#doubts = doubtsOf(layout);
    this.#columns = matched.map((column) => {
      const { path, list, item } = column.field;
      return { ...column, write: writerOf(path), item: list && `${list}.${item}` };
    });
    this.#columnsByPath = new Map(matched.map(({ field, index }) => [field.path, index]));
    this.#currencyAt = this.#columns.findIndex(({ field }) => field.kind === 'currency');
  }

  read(row: TableRow): RowRequest {
    const readings = this.#cells.read(row);
    for (const { at, maxLength } of this.#passive) readings[at] = harmless(readings[at] as Reading, maxLength);
    const used = this.#itemsInUse(readings);
    const currency = String(readings[this.#currencyAt]?.value ?? HOME_CURRENCY);
    const request = { product: this.#product, inputs: {} };
    const misshapen = this.#cells.shapeFault(row) ?? (row.struck && STRUCK);
    const notices: RowNotice[] = misshapen ? [{ ...misshapen, severity: 'error', path: '' }] : [...this.#doubts];

    this.#columns.forEach(({ index, field, write, item }, at) => {
      const { value, note, currency: stated, fault: cellFault } = readings[at] as Reading;
      if (value === undefined || (item && !used.has(item))) return;
      let fault = cellFault;
      if (stated && stated !== currency) fault ??= otherCurrency(stated, currency, CURRENCY_COLUMN);
      if (field.kind === 'product' && value !== this.#product) fault ??= OTHER_PRODUCT;
      if (field.kind !== 'product') {
        // The currency stays with its amount, so that a draft made from the row shows the conflict too.
        const given = stated && stated !== currency ? `${String(value)} ${stated}` : value;
        write(request, given);
      }
      const remark = fault ?? note;
      if (!remark) return;
      const text = inBoth((lang) => `${field.label[lang]}: ${remark.text[lang]}`);
      notices.push({ code: remark.code, severity: fault ? 'error' : 'info', path: field.path, column: index, text });
    });

    return { request: request as QuoteRequest, notices, columnsByPath: this.#columnsByPath };
  }

  /** The list items that hold more than blanks and zeros: a sheet has columns for more items than most rows need. */
  #itemsInUse(readings: Reading[]): Set<string> {
    const used = new Set<string>();
    this.#columns.forEach(({ item }, at) => {
      const value = readings[at]?.value;
      if (item && value !== undefined && value !== false && !/^0([.,]0*)?$/.test(String(value))) used.add(item);
    });
    return used;
  }
}
