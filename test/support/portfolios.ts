import { join } from 'node:path';
import type { PricedRow } from '../../main/portfolios/rows/priced-row.ts';
import { writeWorkbook, type OutputCell } from '../../main/spreadsheets/workbook-writer.ts';
import { pricePortfolio, type PortfolioOrder } from '../../main/workstation/portfolios/price-portfolio.ts';
import { temporaryFile, temporaryFolder } from './folders.ts';
import { shelf } from './pricing.ts';

const CODE_PAGE = new TextDecoder('windows-1251').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));

export const windows1251 = (text: string) => Buffer.from([...text].map((letter) => CODE_PAGE.indexOf(letter)));

export const fileWith = (content: string | Uint8Array, name = 'портфель.csv') => temporaryFile(name, content);

export async function workbookWith(
  sheets: Record<string, OutputCell[][]>,
  merged: [number, number, number, number][] = [],
) {
  const path = join(temporaryFolder(), 'портфель.xlsx');
  await writeWorkbook(path, (book) => {
    for (const [name, rows] of Object.entries(sheets)) {
      book.startSheet({ name, merged: merged.map(([top, left, bottom, right]) => ({ top, left, bottom, right })) });
      for (const row of rows) book.addRow(row);
    }
  });
  return path;
}

type Choices = Partial<Omit<PortfolioOrder, 'source'>> & Partial<PortfolioOrder['source']>;

/** Prices a file by the bundled tariffs, in this process. Business interruption, unless a product is named. */
export async function priceFile(path: string, { sheet, encoding, from1904, ...order }: Choices = {}) {
  const rows: PricedRow[] = [];
  const summary = await pricePortfolio(
    { product: 'business-interruption', lang: 'en', ...order, source: { path, name: path, sheet, encoding, from1904 } },
    shelf,
    { onPriced: (row) => void rows.push(row), report() {}, cancelled: () => false },
  );
  return {
    rows,
    summary,
    premiums: rows.map(({ premium }) => premium),
    notes: summary.notes.map(({ en }) => en).join('\n'),
  };
}

export const priceText = (content: string | Uint8Array, choices?: Choices) => priceFile(fileWith(content), choices);

/** A request as a row: its values by path. */
export function flatten(value: unknown, path = ''): Record<string, unknown> {
  const isLeaf =
    typeof value !== 'object' ||
    value === null ||
    (Array.isArray(value) && value.every((item) => typeof item === 'string'));
  if (isLeaf) return { [path.replace(/^inputs\./, '')]: value };
  const entries = Object.entries(value).map(([key, inner]) => [Array.isArray(value) ? Number(key) + 1 : key, inner]);
  return Object.assign({}, ...entries.map(([key, inner]) => flatten(inner, path ? `${path}.${key}` : String(key))));
}
