import type { PortfolioPreview, PortfolioSummary } from '../../../shared/portfolios/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { writeTemplate } from '../../portfolios/output/template.ts';
import type { OutputTarget } from '../../portfolios/output/write-output.ts';
import { openPortfolio, previewOf } from '../../portfolios/portfolio.ts';
import { TariffShelf } from '../../tariffs/tariff-shelf.ts';
import type { TaskContext } from '../jobs/task.ts';
import { pricePortfolio, type PortfolioOrder } from './price-portfolio.ts';
import { productEditions } from './product-editions.ts';
import { keepResults, type ResultsIndex } from './run-results.ts';

type WithFolder<Input> = Input & { dataFolder: string };

export function template({
  dataFolder,
  product,
  output,
  lang,
}: WithFolder<{ product: string; output: OutputTarget; lang: Lang }>): Promise<void> {
  return writeTemplate(output, productEditions(new TariffShelf(dataFolder), product).editions, lang);
}

export async function preview({
  dataFolder,
  source,
  product,
  corrections,
  units,
}: WithFolder<
  Pick<PortfolioOrder, 'source' | 'corrections' | 'units'> & { product?: string }
>): Promise<PortfolioPreview> {
  const shelf = new TariffShelf(dataFolder);
  const products = (product === undefined ? shelf.productIds() : [product]).map((id) => productEditions(shelf, id));
  const portfolio = await openPortfolio(source, products, corrections, units);
  portfolio.table.close();
  return previewOf(portfolio);
}

export function price(
  { dataFolder, resultsPath, ...order }: WithFolder<PortfolioOrder & { resultsPath: string }>,
  context: TaskContext,
): Promise<{ outcome: PortfolioSummary; index: ResultsIndex }> {
  return keepResults(resultsPath, (onPriced) =>
    pricePortfolio(order, new TariffShelf(dataFolder), { ...context, onPriced }),
  );
}
