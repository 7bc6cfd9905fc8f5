import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { writerOf } from '../../../shared/rating/request-paths.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { tooLong } from '../../rating/read/scalars.ts';
import { cellAddress, isBlank, type Cell } from '../../spreadsheets/cell.ts';
import { cellReader, type CellReader } from '../cells/cell-reader.ts';
import type { Reading, Remark } from '../cells/reading.ts';
import type { Layout, MatchedColumn } from '../columns/layout.ts';
import type { Table, TableRow } from '../table/table.ts';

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

function mergedAway(first: string): Remark {
  return {
    code: 'merged-cell',
    text: {
      ru: `ячейка объединена с ${first}, и неясно, относится ли значение к ней. Отмените объединение и заполните каждую ячейку.`,
      en: `the cell is merged with ${first}, so it is not clear whether the value holds for it too. Unmerge the cells and fill in each.`,
    },
  };
}

function otherCurrency(stated: string, currency: string): Remark {
  return {
    code: 'currency-conflict',
    text: {
      ru: `сумма указана в ${stated}, а валюта строки — ${currency}. Исправьте сумму или укажите валюту в столбце «Валюта».`,
      en: `the amount is in ${stated}, but the row's currency is ${currency}. Correct the amount, or name the currency in a “Currency” column.`,
    },
  };
}

const OTHER_PRODUCT: Remark = {
  code: 'other-product',
  text: {
    ru: 'указан не тот продукт, по которому рассчитывается портфель. Перенесите строку в отдельный файл или исключите этот столбец.',
    en: 'this is not the product that the portfolio is priced by. Move the row to a file of its own, or leave this column out.',
  },
};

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

/** A value merged down some rows holds for each of them. An amount might be their total, so it does not. */
export function cellOf(
  { cells, covered }: TableRow,
  { index, field }: Pick<MatchedColumn, 'index'> & Partial<MatchedColumn>,
): Cell {
  const area = covered?.get(index);
  if (!area) return cells[index] ?? '';
  return area.left === index && field?.kind !== 'amount' ? area.value : '';
}

/** Turns a portfolio's rows into requests. */
export class RowReader {
  readonly #product: string;
  readonly #table: Table;
  readonly #width: number;
  readonly #columns: (MatchedColumn & { read: CellReader; write: ReturnType<typeof writerOf>; item?: string })[];
  readonly #columnsByPath: Map<string, number>;
  readonly #currencyAt: number;

  constructor(product: string, table: Table, { matched, columns }: Layout) {
    this.#product = product;
    this.#table = table;
    this.#width = columns.length;
    this.#columns = matched.map((column) => {
      const { path, list, item } = column.field;
      return {
        ...column,
        read: cellReader(column, table.from1904),
        write: writerOf(path),
        item: list && `${list}.${item}`,
      };
    });
    this.#columnsByPath = new Map(matched.map(({ field, index }) => [field.path, index]));
    this.#currencyAt = this.#columns.findIndex(({ field }) => field.kind === 'currency');
  }

  read(row: TableRow): RowRequest {
    const readings = this.#columns.map((column): Reading => {
      const cell = cellOf(row, column);
      const area = cell === '' ? row.covered?.get(column.index) : undefined;
      const reading = area ? { value: '?', fault: mergedAway(cellAddress(area.left, area.top)) } : column.read(cell);
      return column.field.passive ? harmless(reading, column.field.passive.maxLength) : reading;
    });
    const used = this.#itemsInUse(readings);
    const currency = String(readings[this.#currencyAt]?.value ?? HOME_CURRENCY);
    const request = { product: this.#product, inputs: {} };
    const notices = this.#shapeFaults(row);

    this.#columns.forEach(({ index, field, write, item }, at) => {
      const { value, note, currency: stated, fault: cellFault } = readings[at] as Reading;
      if (value === undefined || (item && !used.has(item))) return;
      let fault = cellFault;
      if (stated && stated !== currency) fault ??= otherCurrency(stated, currency);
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

  #shapeFaults({ cells, unclosedQuote }: TableRow): RowNotice[] {
    const fault = (code: string, column: number, text: Text): RowNotice[] => [
      { code, severity: 'error', path: '', column, text },
    ];
    if (unclosedQuote !== undefined) {
      return fault('unclosed-quote', unclosedQuote, {
        ru: 'Кавычка открыта и не закрыта, поэтому границы ячеек в строке неясны. Закройте или уберите её.',
        en: 'A quote mark is opened and never closed, so it is not clear where the cells end. Close or remove it.',
      });
    }
    const delimiter = this.#table.csv?.delimiter;
    if (delimiter === undefined || cells.length <= this.#width) return [];
    // An unquoted 1,5 in a comma-separated row shifts the cells after it, even if only blanks fall off the end.
    const mayHoldDecimalComma = delimiter === ',' && /(^|,)-?\d+,\d+(,|$)/.test(cells.join(','));
    if (!mayHoldDecimalComma && cells.slice(this.#width).every(isBlank)) return [];
    return fault('extra-cells', this.#width, {
      ru: `Ячеек в строке больше, чем столбцов в заголовке (${cells.length} и ${this.#width}): значения могли сдвинуться. Возьмите в кавычки те, в которых есть разделитель столбцов.`,
      en: `The row has more cells than the header has columns (${cells.length} against ${this.#width}), so its values may have shifted. Put quotes around those that hold the column separator.`,
    });
  }
}
