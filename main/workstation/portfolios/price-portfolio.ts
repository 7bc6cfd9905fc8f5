import type { PortfolioSummary } from '../../../shared/portfolios/api.ts';
import type { AuthorityLimits } from '../../../shared/rating/request.ts';
import type { TableChoices } from '../../../shared/tables/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { requireSoundLayout } from '../../portfolios/layout-notes.ts';
import type { Corrections } from '../../tables/columns/layout.ts';
import { writeOutput, type OutputTarget } from '../../portfolios/output/write-output.ts';
import { openPortfolio } from '../../portfolios/portfolio.ts';
import { priceRows, type Pricing } from '../../portfolios/price-rows.ts';
import type { TableSource } from '../../tables/sources/table.ts';
import type { TariffShelf } from '../../tariffs/tariff-shelf.ts';
import { rateRequest } from '../rating/rate-request.ts';
import { productEditions } from './product-editions.ts';

export interface PortfolioOrder {
  source: TableSource;
  product: string;
  corrections?: Corrections;
  units?: TableChoices['units'];
  limits?: AuthorityLimits;
  lang: Lang;
  output?: OutputTarget;
}

/** Prices each row by the edition in force on its start date. */
export async function pricePortfolio(
  { source, product, corrections, units, limits, lang, output }: PortfolioOrder,
  shelf: TariffShelf,
  watcher: Pick<Pricing, 'onPriced' | 'report' | 'cancelled'>,
): Promise<PortfolioSummary> {
  const portfolio = await openPortfolio(source, [productEditions(shelf, product)], corrections, units);
  try {
    requireSoundLayout(portfolio.table, portfolio.layout, portfolio.fields);
    const pricing: Pricing = { ...watcher, lang, rate: (request) => rateRequest(request, shelf, { limits }) };
    if (!output) return await priceRows(portfolio, pricing);
    return await writeOutput(output, portfolio, lang, (addRow) => priceRows(portfolio, pricing, addRow));
  } finally {
    portfolio.table.close();
  }
}
