import type { PortfolioSummary } from '../../../shared/api/batch.ts';
import type { AuthorityLimits } from '../../../shared/request.ts';
import type { Lang } from '../../../shared/text.ts';
import { requireSoundLayout } from '../../batch/columns/layout-notes.ts';
import type { Corrections } from '../../batch/columns/layout.ts';
import { writeOutput, type OutputTarget } from '../../batch/output/write-output.ts';
import { openPortfolio } from '../../batch/portfolio.ts';
import { priceRows, type Pricing } from '../../batch/price-rows.ts';
import type { TableSource } from '../../batch/table/table.ts';
import type { TariffShelf } from '../../tariffs/tariff-shelf.ts';
import { rateRequest } from '../pricing/rate-request.ts';
import { productEditions } from './product-editions.ts';

export interface PortfolioOrder {
  source: TableSource;
  product: string;
  corrections?: Corrections;
  limits?: AuthorityLimits;
  lang: Lang;
  output?: OutputTarget;
}

/** Prices each row by the edition in force on its start date. */
export async function pricePortfolio(
  { source, product, corrections, limits, lang, output }: PortfolioOrder,
  shelf: TariffShelf,
  watcher: Pick<Pricing, 'onPriced' | 'report' | 'cancelled'>,
): Promise<PortfolioSummary> {
  const portfolio = await openPortfolio(source, [productEditions(shelf, product)], corrections);
  try {
    requireSoundLayout(portfolio.table, portfolio.layout, portfolio.fields);
    const pricing: Pricing = { ...watcher, lang, rate: (request) => rateRequest(request, shelf, { limits }) };
    if (!output) return await priceRows(portfolio, pricing);
    return await writeOutput(output, portfolio, lang, (addRow) => priceRows(portfolio, pricing, addRow));
  } finally {
    portfolio.table.close();
  }
}
