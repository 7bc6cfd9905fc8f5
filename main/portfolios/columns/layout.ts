import type { ColumnState } from '../../../shared/portfolios/api.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { unusable } from '../../../shared/wording/user-error.ts';
import { splitMeasure, type Measure } from '../cells/units.ts';
import type { Table } from '../table/table.ts';
import type { FieldFinder } from './field-finder.ts';
import type { Field } from './fields.ts';
import { findHeader, type Header, type Heading } from './header.ts';
import { findResultColumns, RESULT_COLUMNS } from './result-columns.ts';

export interface Column {
  index: number;
  name: string;
  state: ColumnState;
  /** What it holds; for a `near` column, what it may have been meant to hold. */
  field?: Field;
  measure?: Measure;
}

export type MatchedColumn = Column & { field: Field };

/** By column number from 0: a field's key or label, or null to leave the column out. */
export type Corrections = Record<number, string | null>;

export interface Layout {
  header: Header;
  columns: Column[];
  matched: MatchedColumn[];
  /** Where the result columns go, and whether an earlier run's stand there. */
  resultsAt: number;
  replacesResults: boolean;
}

function corrected({ name }: Heading, index: number, correction: string | null, finder: FieldFinder): Column {
  if (correction === null) return { index, name, state: 'ignored' };
  const field = finder.findAny(correction);
  if (field) return { index, name, state: 'matched', field, measure: splitMeasure(name).measure };
  throw unusable('unknown-field', {
    ru: `У этого продукта нет поля «${excerpt(correction)}». Все поля перечислены в шаблоне портфеля.`,
    en: `This product has no field “${excerpt(correction)}”. The portfolio template lists them all.`,
  });
}

/** Decides what each column holds. */
export function layOut(table: Table, finder: FieldFinder, corrections: Corrections = {}): Layout {
  const header = findHeader(table.head, finder);
  // In a CSV, cells past the header mean a shifted row. In a workbook they are notes in the margin.
  const width = Math.max(header.headings.length, ...(table.csv ? [] : table.head.map(({ cells }) => cells.length)));
  const headings = Array.from({ length: width }, (_, index): Heading => header.headings[index] ?? { name: '' });
  const earlier = findResultColumns(headings.map(({ name }) => name));

  const columns = headings.map((heading, index): Column => {
    const { name, found } = heading;
    const correction = corrections[index];
    if (earlier !== undefined && index >= earlier && index < earlier + RESULT_COLUMNS.length)
      return { index, name, state: 'result' };
    if (correction !== undefined) return corrected(heading, index, correction, finder);
    return found ? { index, name, state: 'matched', ...found } : { index, name, state: 'unknown' };
  });

  const keys = columns.flatMap(({ field }) => field?.key ?? []);
  for (const column of columns) {
    if (column.field && keys.indexOf(column.field.key) !== keys.lastIndexOf(column.field.key))
      column.state = 'duplicate';
    const passive = column.state === 'unknown' ? finder.findAny(column.name) : undefined;
    // Of two columns for one passive field, the second is reported as unused.
    if (passive?.passive) {
      if (!columns.some(({ field }) => field === passive)) Object.assign(column, { state: 'matched', field: passive });
      continue;
    }
    const near = column.state === 'unknown' ? finder.resemblance(column.name) : undefined;
    // “Last year's sum insured” beside “Sum insured” is a column of its own.
    if (near && (near.close || !keys.includes(near.field.key)))
      Object.assign(column, { state: 'near', field: near.field });
  }

  const matched = columns.filter((column): column is MatchedColumn => column.state === 'matched');
  return { header, columns, matched, resultsAt: earlier ?? width, replacesResults: earlier !== undefined };
}
