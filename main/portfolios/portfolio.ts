import type { PortfolioPreview } from '../../shared/portfolios/api.ts';
import type { TariffDefinition } from '../../shared/tariffs/definition.ts';
import type { TableChoices } from '../../shared/tables/api.ts';
import { previewColumns } from '../tables/columns/column-preview.ts';
import type { Field } from '../tables/columns/field.ts';
import { shownCell } from '../tables/cells/shown-cell.ts';
import { FieldFinder } from '../tables/columns/field-finder.ts';
import { portfolioFields, withItems } from './fields.ts';
import { findHeader, headerScore } from '../tables/columns/header.ts';
import { fileNotes, missingFields } from './layout-notes.ts';
import { Layouts, type Corrections, type Layout } from '../tables/columns/layout.ts';
import { openTable } from '../tables/sources/open-table.ts';
import type { Table, TableSource } from '../tables/sources/table.ts';

export interface ProductEditions {
  product: string;
  /** The one in force today comes first. */
  editions: TariffDefinition[];
}

/** An open file whose columns have been matched to a product's fields. Close its table when done. */
export interface Portfolio {
  product: string;
  table: Table;
  /** Of its first table. */
  layout: Layout;
  layouts: Layouts;
  /** Lists are spelt out for one item more than the file has. */
  fields: Field[];
}

/** Of several products, takes the one whose fields the header names most, and leaves fewest required ones out. */
export async function openPortfolio(
  source: TableSource,
  products: ProductEditions[],
  corrections?: Corrections,
  units?: TableChoices['units'],
): Promise<Portfolio> {
  const candidates = products.map(({ product, editions }) => ({
    product,
    finder: new FieldFinder(portfolioFields(editions)),
  }));
  const table = await openTable(source, (head) =>
    Math.max(...candidates.map(({ finder }) => headerScore(head, finder))),
  );
  try {
    const { product, finder } = candidates
      .map((one) => ({ ...one, fit: fitOf(table, one.finder) }))
      .reduce((best, one) => (one.fit > best.fit ? one : best));
    const layouts = new Layouts(table, finder, { corrections, units });
    const layout = layouts.first;
    const itemsOf = (list: string): number =>
      Math.max(0, ...layout.columns.map(({ field }) => (field?.list === list ? (field.item ?? 0) : 0))) + 1;
    return { product, table, layout, layouts, fields: withItems(finder.fields, itemsOf) };
  } catch (error) {
    table.close();
    throw error;
  }
}

/** Products may share all their column names, and then only the choices in the rows tell them apart. */
function fitOf(table: Table, finder: FieldFinder): number {
  const { headings, score, last } = findHeader(table.head, finder);
  const firstRow = table.head.find(({ number }) => number > last);
  const understood = headings.filter(({ found }, column) => {
    const [first = ''] = shownCell(firstRow?.cells[column] ?? '', 'ru').split(/[,;]/);
    return (
      first.trim() !== '' &&
      found?.field.options?.some(([id, { ru, en }]) =>
        `${id}\n${ru}\n${en}`.toLowerCase().includes(first.trim().toLowerCase()),
      )
    );
  });
  const missing = withItems(finder.fields, () => 1).filter(
    ({ key, required }) => required && !headings.some(({ found }) => found?.field.key === key),
  );
  return score + understood.length - missing.length / 2;
}

export function previewOf({ product, table, layout, fields }: Portfolio): PortfolioPreview {
  const { header } = layout;
  const rows = table.head.filter(({ number }) => number > header.last);
  return {
    product,
    sheet: table.workbook?.sheet,
    sheets: table.workbook?.sheets ?? [],
    encoding: table.csv?.encoding,
    headerRow: header.first,
    rowCount: table.rowCount - (table.head.length - rows.length),
    columns: previewColumns(layout, rows),
    fields: fields.map(({ key, label, part }) => ({ key, label, part })),
    missing: missingFields(layout, fields).map(({ label }) => label),
    notes: fileNotes(table, layout),
  };
}
