import { excerpt, type Text } from '../../../shared/wording/text.ts';
import { cellAddress, isBlank, type Cell } from '../../spreadsheets/cell.ts';
import { cellReader, type CellReader } from '../cells/cell-reader.ts';
import { wordsOf } from '../cells/figures.ts';
import type { Reading, Remark } from '../cells/reading.ts';
import { remembering } from '../cells/remembering.ts';
import { isMoney, readCurrency, readMeasure, type Measure } from '../cells/units.ts';
import { remarkedMeasure } from '../columns/column-units.ts';
import type { Column, Layout, MatchedColumn } from '../columns/layout.ts';
import type { Table, TableRow } from '../sources/table.ts';

/** A unit of count, which says nothing of the money. */
const COUNTED =
  /^([-–—]|шт|ед|компл|к-т|кг|т|л|м|кв\.? ?м|м[23²³]|га|pcs?|ea|each|sets?|units?|kg|m[23²³]?|sq\.? ?m)?\.?$/i;

const REMARKS = /^$|примечани|коммент|пояснени|\b(notes?|comments?|remarks?)\b/i;

function mergedAway(first: string): Remark {
  return {
    code: 'merged-cell',
    text: {
      ru: `ячейка объединена с ${first}, и неясно, относится ли значение к ней. Отмените объединение и заполните каждую ячейку.`,
      en: `the cell is merged with ${first}, so it is not clear whether the value holds for it too. Unmerge the cells and fill in each.`,
    },
  };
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

function unclearUnit(amount: Cell, row: TableRow, { index }: Column): Reading {
  const [words, cell] = [wordsOf(cellOf(row, { index })), cellAddress(index, row.number)];
  const text = {
    ru: `единица «${excerpt(words)}» в ${cell} непонятна или расходится с единицей столбца. Исправьте её или исключите тот столбец.`,
    en: `the unit “${excerpt(words)}” in ${cell} is not understood, or is not the column's. Correct it, or leave that column out.`,
  };
  return { value: `${wordsOf(amount)} (${words})`, fault: { code: 'unit-conflict', text } };
}

const measureIn = remembering((words): Measure | undefined => {
  if (COUNTED.test(words)) return {};
  const currency = readCurrency(words);
  const measure = currency ? { currency } : readMeasure(words);
  return measure && isMoney(measure) && !measure.vague ? measure : undefined;
});

const remarkIn = remembering(remarkedMeasure);

/** Reads the matched cells of the rows under one layout. */
export class RowCells {
  readonly #table: Table;
  readonly #width: number;
  readonly #columns: (MatchedColumn & { read: CellReader })[];
  readonly #unitColumns: Column[];
  /** Where a row may say in words that its sums are not in the column's unit. */
  readonly #remarkColumns: Column[];

  constructor(table: Table, { matched, columns }: Layout) {
    this.#table = table;
    this.#width = columns.length;
    this.#columns = matched.map((column) => ({ ...column, read: cellReader(column, table.from1904) }));
    this.#unitColumns = columns.filter(({ state }) => state === 'unit');
    this.#remarkColumns = columns.filter(({ state, name, field }) =>
      state === 'unknown' ? REMARKS.test(name) : field?.kind === 'text' && field.part === 'inputs',
    );
  }

  /** A reading for each matched column, in order. */
  read(row: TableRow): Reading[] {
    return this.#columns.map((column) => {
      const cell = cellOf(row, column);
      const area = cell === '' ? row.covered?.get(column.index) : undefined;
      if (area) return { value: '?', fault: mergedAway(cellAddress(area.left, area.top)) };
      if (column.field.kind !== 'amount' || isBlank(cell)) return column.read(cell);

      let { measure } = column;
      for (const unitColumn of this.#unitColumns) {
        const words = wordsOf(cellOf(row, unitColumn));
        const own = measureIn(words);
        const differs = (key: 'scale' | 'currency'): boolean =>
          Boolean(own?.[key] && measure?.[key] && own[key] !== measure[key]);
        // Under “тыс. руб.”, a currency column's “руб.” names only the currency, but a unit column's names the unit.
        const dropsScale =
          own?.currency && !own.scale && measure?.scale && !/валют|currency|ccy/i.test(unitColumn.name);
        if (!own || differs('scale') || differs('currency') || dropsScale) return unclearUnit(cell, row, unitColumn);
        measure = { ...measure, scale: own.scale ?? measure?.scale, currency: own.currency ?? measure?.currency };
      }
      for (const remarkColumn of this.#remarkColumns) {
        const own = remarkIn(wordsOf(row.cells[remarkColumn.index]));
        if (!own) continue;
        const currency = measure?.currency ?? own.currency;
        if (own.vague || own.scale !== measure?.scale || (own.currency ?? currency) !== currency)
          return unclearUnit(cell, row, remarkColumn);
        measure = { ...measure, currency };
      }
      return column.read(cell, measure);
    });
  }

  /** Why the row's cells may not stand in their columns. */
  shapeFault({ cells, unclosedQuote }: TableRow): { code: string; column: number; text: Text } | undefined {
    if (unclosedQuote !== undefined) {
      const text = {
        ru: 'Кавычка открыта и не закрыта, поэтому границы ячеек в строке неясны. Закройте или уберите её.',
        en: 'A quote mark is opened and never closed, so it is not clear where the cells end. Close or remove it.',
      };
      return { code: 'unclosed-quote', column: unclosedQuote, text };
    }
    const delimiter = this.#table.csv?.delimiter;
    if (delimiter === undefined || cells.length <= this.#width) return undefined;
    // An unquoted 1,5 in a comma-separated row shifts the cells after it, even if only blanks fall off the end.
    const mayHoldDecimalComma = delimiter === ',' && /(^|,)-?\d+,\d+(,|$)/.test(cells.map(wordsOf).join(','));
    if (!mayHoldDecimalComma && cells.slice(this.#width).every(isBlank)) return undefined;
    const text = {
      ru: `Ячеек в строке больше, чем столбцов в заголовке (${cells.length} и ${this.#width}): значения могли сдвинуться. Возьмите в кавычки те, в которых есть разделитель столбцов.`,
      en: `The row has more cells than the header has columns (${cells.length} against ${this.#width}), so its values may have shifted. Put quotes around those that hold the column separator.`,
    };
    return { code: 'extra-cells', column: this.#width, text };
  }
}
