import type { PortfolioPreview, PortfolioSummary } from '../../../shared/api/batch.ts';
import type { Lang } from '../../../shared/text.ts';
import { writeTemplate } from '../../batch/output/template.ts';
import type { OutputTarget } from '../../batch/output/write-output.ts';
import { openPortfolio, previewOf } from '../../batch/portfolio.ts';
import { TariffShelf } from '../../tariffs/tariff-shelf.ts';
import { pricePortfolio, type PortfolioOrder } from '../portfolios/price-portfolio.ts';
import { productEditions } from '../portfolios/product-editions.ts';
import { keepResults, type ResultsIndex } from '../portfolios/run-results.ts';
import type { TaskContext } from './tasks.ts';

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
}: WithFolder<Pick<PortfolioOrder, 'source' | 'corrections'> & { product?: string }>): Promise<PortfolioPreview> {
  const shelf = new TariffShelf(dataFolder);
  const products = (product === undefined ? shelf.productIds() : [product]).map((id) => productEditions(shelf, id));
  const portfolio = await openPortfolio(source, products, corrections);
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
