import type { ArchiveFacets } from '../../../shared/archive/api.ts';
import type { Quote } from '../../../shared/issuing/quote.ts';
import type { PricedResult } from '../../../shared/rating/result.ts';
import { inBoth, type Lang, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { distinctValues } from '../../archive/search.ts';
import { describe } from '../../rating/describe/describe.ts';
import { rate } from '../../rating/rate.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { readTariff } from '../../tariffs/read-tariff.ts';
import type { Services } from '../services.ts';

type Sources = Pick<Services, 'archive' | 'tariffs'>;

const compiled = new Map<string, Tariff>();

/** The edition that priced a quote, whether or not it is installed here. */
function tariffOf({ result }: Quote, { archive, tariffs }: Sources): Tariff | undefined {
  const { fingerprint } = result.tariff;
  try {
    const known = compiled.get(fingerprint) ?? tariffs.find(fingerprint);
    const tariff = known ?? readTariff(archive.tariffSource(fingerprint) ?? '');
    compiled.set(fingerprint, tariff);
    return tariff;
  } catch (error) {
    // The quote is still shown as it was issued.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

export function titleOf(quote: Quote, sources: Sources): Text {
  return tariffOf(quote, sources)?.definition.title ?? inBoth(() => quote.result.tariff.product);
}

/** Gives each product's title, from the shelf or else from its latest quote, and remembers it. */
export function productTitles(sources: Sources): (product: string) => Text {
  const titles = new Map(sources.tariffs.products().map(({ product, title }) => [product, title]));
  return (product) => {
    const [latest] = titles.has(product) ? [] : sources.archive.search({ filter: { product }, limit: 1 }).rows;
    if (latest) titles.set(product, titleOf(sources.archive.quote(latest.number), sources));
    return titles.get(product) ?? inBoth(() => product);
  };
}

/** The products that have quotes, installed here or not. */
export function archivedProducts(sources: Sources): ArchiveFacets['products'] {
  const titleOf = productTitles(sources);
  const products = sources.archive.file.read((db) => distinctValues(db, 'product'));
  return products.map((product) => ({ product, title: titleOf(product) }));
}

const price = ({ status, premium, lines }: PricedResult): string =>
  JSON.stringify([status, premium, lines.map((line) => [line.rate, line.premium])]);

/** The issued result in either language. Undefined if working it out again would show any other price. */
export function resultIn(lang: Lang, quote: Quote, sources: Sources): PricedResult | undefined {
  if (lang === quote.lang) return quote.result;
  const tariff = tariffOf(quote, sources);
  const again = tariff && describe(rate(tariff, quote.request, { limits: quote.limits }), lang);
  return again && again.status !== 'refused' && price(again) === price(quote.result) ? again : undefined;
}
