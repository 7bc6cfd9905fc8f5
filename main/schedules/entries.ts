import type { Decimal } from 'decimal.js';
import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { readNumber } from '../../shared/formats/read-number.ts';
import { listOf } from '../../shared/rating/request-paths.ts';
import type { InputValue } from '../../shared/rating/request.ts';
import type { LeftOutReason, ScheduleItem } from '../../shared/schedules/api.ts';
import { PLAIN_DECIMAL } from '../../shared/tariffs/range.ts';
import { excerpt } from '../../shared/wording/text.ts';
import { cellAddress } from '../spreadsheets/cell.ts';
import { wordsOf } from '../tables/cells/figures.ts';
import { readTypedNumber } from '../tables/cells/number-cell.ts';
import { NOTHING, type Reading, type Remark } from '../tables/cells/reading.ts';
import { showMeasure } from '../tables/cells/units.ts';
import type { Field } from '../tables/columns/field.ts';
import type { Layout, MatchedColumn } from '../tables/columns/layout.ts';
import { RowCells } from '../tables/rows/row-cells.ts';
import type { SortedRow } from '../tables/rows/row-sorter.ts';
import type { Table, TableRow } from '../tables/sources/table.ts';

const DITTO = /^(то же|тоже|так же|ditto|same|same as above|[-–—]*\s*(["«»“”„〃]|\/\/|'')+\s*[-–—]*)$/i;

const SUM_IN_WORDS = /(?:^(?:итого|всего|total)|:|сумму|[—–])\s*(\d[\d\s.,]*\D*)$/i;

export interface ReadCell extends Reading {
  field: Field;
  address: string;
  typed: string;
}

/** A filled row of a schedule, read as if it were an item. */
export interface Entry extends Omit<SortedRow, 'kind' | 'amount'> {
  kind: LeftOutReason | 'item' | 'empty';
  cells: ReadCell[];
  /** Its first amount, with its unit applied. */
  amount?: Decimal;
  currency: string;
  /** Its amount came with a unit of its own. */
  isInFull?: boolean;
  /** Whether it is an item has to be asked. */
  doubted?: boolean;
  /** What it was taken for before the user said. */
  asked?: LeftOutReason;
}

const isFigure = ({ kind }: Field): boolean => kind === 'amount' || kind === 'number';

function notANumber(typed: string): Remark {
  return {
    code: 'not-a-number',
    text: { ru: `«${excerpt(typed)}» — не число.`, en: `“${excerpt(typed)}” is not a number.` },
  };
}

/** A figure that was not read keeps its words and its column's unit, so that nothing later takes it for a plain sum. */
function plainFigure(reading: Reading, { measure = {} }: MatchedColumn): Reading {
  const typed = String(reading.value);
  const number = readNumber(typed);
  if (reading.value === undefined || (!reading.fault && PLAIN_DECIMAL.test(typed))) return reading;
  if (!reading.fault && number.ok) return { ...reading, value: number.value };
  const unit = measure.scale || measure.currency ? ` (${showMeasure(measure, 'ru')})` : '';
  const isAmbiguous = reading.fault?.code === 'ambiguous-number';
  const kept = isAmbiguous ? typed.replace('.', ',') : number.ok && !unit ? `${typed} ?` : typed;
  return { value: kept + unit, fault: reading.fault ?? notANumber(typed) };
}

/** The decimal mark that the figures of a table agree on: `1,234.50` and `1,234,567` both tell what `1,500` is. */
export function decimalMarkIn(rows: SortedRow[]): ',' | '.' | undefined {
  const marks = new Set<',' | '.'>();
  for (const { row, layout } of rows) {
    for (const { index, field, measure } of layout.matched) {
      const cell = row.cells[index];
      if (field.kind !== 'amount' || typeof cell !== 'string') continue;
      if (/\d,\d{3}[.,]\d/.test(cell)) marks.add('.');
      else if (/\d\.\d{3}[.,]\d/.test(cell)) marks.add(',');
      // Three decimals are usual only in thousands and millions.
      else if (measure?.scale && /\d \d{3},\d|,\d\d?$/.test(wordsOf(cell))) marks.add(',');
      else if (measure?.scale && /\.\d\d?$/.test(wordsOf(cell))) marks.add('.');
    }
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** “Итого 12 объектов на сумму 3 500 тыс. руб.” */
function totalInWords({ number, cells }: TableRow, field: Field): Partial<Entry> {
  for (const [column, cell] of cells.entries()) {
    const [, typed] = SUM_IN_WORDS.exec(wordsOf(cell).slice(0, 200)) ?? [];
    const { value, currency, fault } = typed ? readTypedNumber(typed, field, {}) : NOTHING;
    if (!typed || !currency || fault || !PLAIN_DECIMAL.test(String(value))) continue;
    const address = cellAddress(column, number);
    return { amount: new ExactDecimal(String(value)), currency, cells: [{ field, address, typed }], isInFull: true };
  }
  return {};
}

export function readEntries(table: Table, rows: SortedRow[], currency: string, decimalMark?: ',' | '.'): Entry[] {
  const readers = new Map<Layout, RowCells>();
  const above = new Map<string, Reading>();
  return rows.map((sorted) => {
    const { row, layout, kind } = sorted;
    const matched = layout.matched.map((column) => ({ ...column, measure: { ...column.measure, decimalMark } }));
    const reader = readers.get(layout) ?? new RowCells(table, { ...layout, matched });
    readers.set(layout, reader);
    const readings = reader.read(row);
    const cells = matched.map((column, at): ReadCell => {
      const { field, index } = column;
      const typed = wordsOf(row.cells[index]);
      const own = (!isFigure(field) && DITTO.test(typed) && above.get(field.key)) || readings[at] || {};
      if (kind === 'item') above.set(field.key, own);
      return {
        ...(isFigure(field) ? plainFigure(own, column) : own),
        field,
        address: cellAddress(index, row.number),
        typed,
      };
    });
    const sum = cells.find(({ field }) => field.kind === 'amount');
    const amount = sum?.value === undefined || sum.fault ? undefined : new ExactDecimal(String(sum.value));
    const entry: Entry = { ...sorted, cells, amount, currency: sum?.currency ?? currency };
    if (kind === 'total' && sum && sum.value === undefined) return { ...entry, ...totalInWords(row, sum.field) };
    return kind === 'item' && reader.shapeFault(row) ? { ...entry, kind: 'shifted', doubted: true } : entry;
  });
}

/** An amount in another currency than the quote's keeps its name, so that the engine refuses it. */
export function itemOf({ cells }: Entry, currency: string): ScheduleItem {
  const item: ScheduleItem = {};
  for (const { field, value = '', currency: stated = currency } of cells) {
    const key = field.ticks?.field ?? field.key;
    if (field.ticks || field.kind === 'choices') {
      const added = value === true ? (field.ticks?.options ?? []) : value ? [value].flat() : [];
      item[key] = [...new Set([...listOf(item[key]), ...added])] as InputValue;
    } else if (field.kind === 'text') item[key] = String(value).replace(/\s+/g, ' ');
    else item[key] = stated === currency || value === '' ? value : `${String(value)} ${stated}`;
  }
  return item;
}
