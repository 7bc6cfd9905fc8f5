import type { ColumnState, TableChoices } from '../../../shared/tables/api.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';
import { unusable } from '../../../shared/wording/user-error.ts';
import { cellAddress, isBlank, type Row } from '../../spreadsheets/cell.ts';
import { isDatum, wordsOf } from '../cells/figures.ts';
import { isMoney, readMeasure, splitMeasure, type Measure } from '../cells/units.ts';
import type { Table } from '../sources/table.ts';
import { footnotesOn, headingStatements, settleUnit, statementsIn, type Statement } from './column-units.ts';
import type { FieldFinder } from './field-finder.ts';
import type { Field } from './field.ts';
import { findHeader, oneRow, type Header, type Heading } from './header.ts';
import { nameKey } from './name-key.ts';
import { findResultColumns, RESULT_COLUMNS } from './result-columns.ts';

const UNIT_HEADING =
  /^(ед(\.|иницы?|иница)? ?изм(\.|ерения)?|единица|валюта( суммы| стоимости)?|код валюты|units?( of measure)?|uom|currency|ccy)$/i;

export interface Column {
  index: number;
  /** What the user's choices call it. */
  key: string;
  name: string;
  state: ColumnState;
  /** What it holds; for a `near` column, what it may have been meant to hold. */
  field?: Field;
  measure?: Measure;
  /** Why its unit has to be asked. */
  unitDoubt?: Text;
}

export type MatchedColumn = Column & { field: Field };

/** By a column's key: a field's key or label, or null to leave the column out. */
export type Corrections = NonNullable<TableChoices['corrections']>;

export interface Layout {
  header: Header;
  /** The row at which a table or section lower down starts. */
  from?: number;
  columns: Column[];
  matched: MatchedColumn[];
  /** What the titles over the table, and over its section, say of units. */
  titles: Statement[];
  section: Statement[];
  /** Where the result columns go, and whether an earlier run's stand there. */
  resultsAt: number;
  replacesResults: boolean;
}

const unsure = (statements: Statement[]): Statement[] => statements.map((one) => ({ ...one, unsure: true }));
const namesIn = ({ headings }: Header): string =>
  headings
    .map(({ name, beside = [] }) => [name, ...beside].map(nameKey).join(''))
    .join('|')
    .replace(/\|+$/, '');

/** Decides what each column holds and in what unit: for a sheet's first table, and for those lower down. */
export class Layouts {
  readonly table: Table;
  readonly finder: FieldFinder;
  readonly first: Layout;
  readonly #choices: TableChoices;

  constructor(table: Table, finder: FieldFinder, choices: TableChoices = {}, header = findHeader(table.head, finder)) {
    this.table = table;
    this.finder = finder;
    this.#choices = choices;
    const titles = table.head.filter(({ number }) => number < header.first).flatMap(statementsIn);
    this.first = this.#layOut({ header, titles, section: [] }, table.head);
  }

  /** A header that only repeats the last, as on a printed page, changes nothing. */
  nextTable(last: Layout, header: Header, titles: Statement[], rows: Row[]): Layout {
    if (titles.length === 0 && last.section.length === 0 && namesIn(header) === namesIn(last.header)) return last;
    const earlier = last.matched.flatMap(({ index, field }) =>
      field.kind === 'amount' ? this.#ownStatements(last.header, index) : [],
    );
    // The unit of the table above may or may not hold for one that names none.
    const inherited = unsure([...last.titles, ...last.section, ...earlier].slice(0, 20));
    return this.#layOut(
      { header, from: header.first, titles: titles.length > 0 ? titles : inherited, section: [] },
      rows,
    );
  }

  nextSection(last: Layout, from: number, statements: Statement[]): Layout {
    if (statements.length === 0 && last.section.every((one) => one.unsure)) return last;
    const section = statements.length > 0 ? statements : unsure(last.section);
    const columns = last.columns.map((column) => ({ ...column, key: `${column.index}@${from}` }));
    return this.#withUnits({ ...last, from, section, columns });
  }

  #layOut(part: Pick<Layout, 'header' | 'from' | 'titles' | 'section'>, head: Row[]): Layout {
    const { header, from } = part;
    // In a CSV, cells past the header mean a shifted row. In a workbook they are notes in the margin.
    const width = Math.max(header.headings.length, ...(this.table.csv ? [] : head.map(({ cells }) => cells.length)));
    const headings = Array.from({ length: width }, (_, index): Heading => header.headings[index] ?? { name: '' });
    const earlier = findResultColumns(headings.map(({ name }) => name));
    const rows = head.filter(({ number, cells }) => number > header.last && cells.some(isDatum));

    const columns = headings.map(({ name, found }, index): Column => {
      const column = { index, key: from ? `${index}@${from}` : String(index), name };
      const isAsAbove = from && this.first.columns[index]?.name === name;
      const { corrections = {} } = this.#choices;
      const correction = column.key in corrections || !isAsAbove ? corrections[column.key] : corrections[index];
      if (earlier !== undefined && index >= earlier && index < earlier + RESULT_COLUMNS.length)
        return { ...column, state: 'result' };
      if (correction === null) return { ...column, state: 'ignored' };
      if (correction !== undefined)
        return { ...column, state: 'matched', field: this.#named(correction), measure: splitMeasure(name).measure };
      if (found)
        return { ...column, state: found.guessed ? 'near' : 'matched', field: found.field, measure: found.measure };
      return { ...column, state: givesUnits(name, rows, index) ? 'unit' : 'unknown' };
    });
    matchTheRest(columns, this.finder);
    return this.#withUnits({ ...part, columns, resultsAt: earlier ?? width, replacesResults: earlier !== undefined });
  }

  #named(correction: string): Field {
    const field = this.finder.findAny(correction);
    if (field) return field;
    throw unusable('unknown-field', {
      ru: `У этого продукта нет поля «${excerpt(correction)}». Все поля перечислены в шаблоне портфеля.`,
      en: `This product has no field “${excerpt(correction)}”. The portfolio template lists them all.`,
    });
  }

  #ownStatements({ headings, first }: Header, index: number): Statement[] {
    return headingStatements(headings[index] ?? { name: '' }, cellAddress(index, first));
  }

  #withUnits(layout: Omit<Layout, 'matched'>): Layout {
    const { header, titles, section, from = header.last } = layout;
    const notes = this.table.unitRows.filter(({ row }) => row.number > Math.max(from, header.last));
    const headed = (row: Row): boolean => oneRow(row, this.finder).score >= 2;
    const columns = layout.columns.map((column): Column => {
      const { index, key, field } = column;
      if (field?.kind !== 'amount' && field?.unit !== 'amount') return column;
      const chosen = this.#choices.units?.[key];
      if (column.measure?.unit && !chosen) return column;
      const own = this.#ownStatements(header, index);
      const around = [...titles, ...footnotesOn(index, header.headings, notes, headed)];
      const { measure, unitDoubt } = section.some((one) => !one.unsure)
        ? settleUnit([...own, ...section], around)
        : settleUnit(own, [...around, ...section]);
      if (!chosen) return { ...column, measure, unitDoubt };
      const currency = chosen.currency ?? measure?.currency;
      return { ...column, unitDoubt: undefined, measure: { scale: chosen.scale || undefined, currency, chosen: true } };
    });
    return {
      ...layout,
      columns,
      matched: columns.filter((column): column is MatchedColumn => column.state === 'matched'),
    };
  }
}

/** A column that gives each row its currency or scale. */
function givesUnits(name: string, rows: Row[], index: number): boolean {
  const measures = rows.flatMap(({ cells }) => (isBlank(cells[index]) ? [] : [readMeasure(wordsOf(cells[index]))]));
  if (UNIT_HEADING.test(name)) return true;
  const isUnit = (measure?: Measure): boolean =>
    measure !== undefined && isMoney(measure) && (name === '' || Boolean(measure.scale && measure.currency));
  return measures.length > 0 && measures.every(isUnit);
}

/** Matches by looser names where nothing better is there, and marks what has to be asked. */
function matchTheRest(columns: Column[], finder: FieldFinder): void {
  const holders = (field: Field): Column[] => columns.filter((column) => column.field?.key === field.key);
  const taken = new Set(columns.map(({ field }) => field?.key));
  const unknown = columns.filter(({ state }) => state === 'unknown');
  for (const column of unknown) {
    const passive = finder.findAny(column.name);
    // Of two columns for one passive field, the second is reported as unused.
    if (passive?.passive && holders(passive).length === 0) Object.assign(column, { state: 'matched', field: passive });
    const near = passive?.passive || finder.findLoosely(column.name) ? undefined : finder.resemblance(column.name);
    // “Last year's sum insured” beside “Sum insured” is a column of its own.
    if (near && (near.close || !taken.has(near.field.key))) Object.assign(column, { state: 'near', field: near.field });
  }
  const claimed = new Set(columns.map(({ field }) => field?.key));
  for (const column of unknown) {
    const field = finder.findLoosely(column.name);
    if (field && !claimed.has(field.key)) Object.assign(column, { state: 'matched', field });
  }
  for (const column of columns) {
    const { field, state } = column;
    const twins = field && state === 'matched' ? holders(field).filter((twin) => twin.state !== 'near') : [];
    // Two names for an object change no figure, and two ticks for one peril add up.
    if (twins.length < 2 || field?.ticks) continue;
    if (field?.kind !== 'text' || !field.looseNames) column.state = 'duplicate';
    else if (twins[0] !== column) Object.assign(column, { state: 'unknown', field: undefined });
  }
}
