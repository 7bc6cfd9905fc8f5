import { z } from 'zod';
import { answers, fileRefSchema, langSchema, type FileRef } from '../api/method.ts';
import type { Job } from '../jobs/api.ts';
import type { QuoteStatus } from '../rating/result.ts';
import { tableChoices, type ColumnPreview } from '../tables/api.ts';
import type { Text } from '../wording/text.ts';
import { MAX_ISSUED_AT_ONCE, PORTFOLIO_FORMATS } from './rows.ts';

export type PortfolioFormat = (typeof PORTFOLIO_FORMATS)[number];

export type { ColumnPreview, ColumnState } from '../tables/api.ts';

export interface FieldChoice {
  key: string;
  label: Text;
  part: 'general' | 'inputs' | 'reasons' | 'overrides' | 'checklist';
}

export interface PortfolioPreview {
  product: string;
  /** Of a workbook. */
  sheet?: string;
  sheets: string[];
  /** Of a CSV. */
  encoding?: string;
  headerRow: number;
  /** Filled rows under the header. */
  rowCount: number;
  columns: ColumnPreview[];
  fields: FieldChoice[];
  /** The labels of required fields that no column holds. */
  missing: Text[];
  notes: Text[];
}

export interface PortfolioSummary {
  counts: Record<QuoteStatus, number>;
  /** Of rated and referred rows; currencies are never added together. */
  premiums: { currency: string; premium: string }[];
  /** What was left out or assumed. */
  notes: Text[];
}

export interface PortfolioRun extends PortfolioSummary {
  run: string;
  output: FileRef;
}

export interface RowResult {
  /** Its place among the run's results, from 0. */
  index: number;
  /** Its number in the spreadsheet. */
  row: number;
  insured: string;
  status: QuoteStatus;
  currency: string;
  rate: string | null;
  premium: string | null;
  causes: string[];
  /** The quote issued from it. */
  number?: string;
}

export interface IssuedRows {
  issued: number;
  /** Rows that were passed over, and warnings about those that were issued. */
  remarks: { row: number; text: Text }[];
}

const product = z.string().max(100);
const format = z.enum(PORTFOLIO_FORMATS);
const run = z.uuid();
const rowIndex = z.int().min(0);
const status = z.enum(['rated', 'referred', 'refused']).optional();
const chosenRows = z.strictObject({ run, rows: z.array(rowIndex).min(1).max(MAX_ISSUED_AT_ONCE), lang: langSchema });
const portfolio = { file: fileRefSchema, ...tableChoices };

export const portfolioMethods = {
  'batch.template': answers<FileRef>()(z.strictObject({ product, format, lang: langSchema })),
  /** Without a product, takes the one whose fields the columns fit best. */
  'batch.preview': answers<PortfolioPreview>()(z.strictObject({ ...portfolio, product: product.optional() })),
  'batch.price': answers<Job<PortfolioRun>>()(z.strictObject({ ...portfolio, product, format, lang: langSchema })),
  'batch.rows': answers<{ rows: RowResult[]; total: number }>()(z.strictObject({ run, status, page: z.int().min(0) })),
  /** The rows that can still be issued, as many as go at once. */
  'batch.issuable': answers<number[]>()(z.strictObject({ run, status })),
  'batch.draft': answers<{ id: string }>()(z.strictObject({ run, index: rowIndex })),
  /** Warnings to show before those rows are signed. */
  'batch.cautions': answers<Text[]>()(chosenRows),
  /** Fails with code `key-locked` until the key is unlocked. A row is issued once, and only at the premium shown. */
  'batch.issue': answers<Job<IssuedRows>>()(chosenRows),
};
