import type { Progress } from '../../shared/jobs/api.ts';
import type { PortfolioSummary } from '../../shared/portfolios/api.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import type { Lang } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import type { Rating } from '../rating/rate.ts';
import type { AddRow } from './output/output-rows.ts';
import type { Portfolio } from './portfolio.ts';
import { PricedRow } from './rows/priced-row.ts';
import { RowReader } from './rows/row-reader.ts';
import { RowSorter, type SortedRow } from '../tables/rows/row-sorter.ts';
import { Tally } from './rows/tally.ts';

export interface Pricing {
  rate(request: QuoteRequest): Rating;
  lang: Lang;
  /** Hears of each request. Reading waits for a promise that it returns. */
  onPriced?(priced: PricedRow): Promise<void> | void;
  report(progress: Progress): void;
  cancelled(): boolean;
}

/** Prices the rows in order, holding only a chunk of the file at a time. `addRow` hears of every row that is not empty. */
export async function priceRows(portfolio: Portfolio, pricing: Pricing, addRow?: AddRow): Promise<PortfolioSummary> {
  const { product, table, layouts } = portfolio;
  const sorter = new RowSorter(layouts);
  const tally = new Tally(portfolio);
  const above = table.head.filter(({ number }) => number <= layouts.first.header.last).length;
  let layout = layouts.first;
  let reader = new RowReader(product, table, layout);
  let seen = 0;

  async function price(rows: SortedRow[]): Promise<void> {
    for (const sorted of rows) {
      const { row, kind } = sorted;
      if (pricing.cancelled())
        throw new UserError('cancelled', { ru: 'Расчёт отменён.', en: 'Pricing was cancelled.' });
      if (kind !== 'item') {
        if (kind !== 'empty' && (kind !== 'header' || row.number > layouts.first.header.last)) tally.addAside(row);
        addRow?.(row);
        continue;
      }
      if (sorted.layout !== layout) {
        layout = sorted.layout;
        reader = new RowReader(product, table, layout);
        tally.addLayout(layout);
      }
      const read = reader.read(row);
      const priced = new PricedRow(row.number, read, pricing.rate(read.request), pricing.lang);
      tally.addRequest(row, priced);
      addRow?.(row, priced);
      const heard = pricing.onPriced?.(priced);
      if (heard) await heard;
    }
  }

  for await (const rows of table.rows()) {
    await price(sorter.push(rows));
    seen += rows.length;
    pricing.report({ done: Math.max(0, seen - above), total: table.rowCount - above });
  }
  await price(sorter.push([], true));
  return tally.summary();
}
