import type { Quote } from '../../../shared/issuing/quote.ts';
import { backdating, companyNotice, type PricedResult } from '../../../shared/rating/result.ts';
import { inBoth, type Lang, type Text } from '../../../shared/wording/text.ts';
import { unlessRefused } from '../../../shared/wording/user-error.ts';
import { describe } from '../../rating/describe/describe.ts';
import { rate } from '../../rating/rate.ts';
import type { Tariff } from '../../rating/tariff.ts';
import type { Services } from '../services.ts';

type Sources = Pick<Services, 'archive' | 'tariffs'>;

/** An edition on the shelf, which never waits for the archive, or one that lives on only in the quotes that used it. */
export async function knownEdition(fingerprint: string, { archive, tariffs }: Sources): Promise<Tariff | undefined> {
  const shelved = tariffs.find(fingerprint);
  if (shelved) return shelved;
  const source = await archive.tariffSource(fingerprint);
  return source ? (await import('../../tariffs/read-tariff.ts')).readCarriedTariff(source) : undefined;
}

/** Where its edition cannot be read, a quote is still shown as it was issued. */
function tariffOf({ result }: Quote, sources: Sources): Promise<Tariff | undefined> {
  return unlessRefused(() => knownEdition(result.tariff.fingerprint, sources));
}

export async function titleOf(quote: Quote, sources: Sources): Promise<Text> {
  return (await tariffOf(quote, sources))?.definition.title ?? inBoth(() => quote.result.tariff.product);
}

/** The products that have quotes, each with its title from the shelf or else from its latest quote. */
export async function productTitles(sources: Sources): Promise<Map<string, Text>> {
  const shelved = new Map(sources.tariffs.products().map(({ product, title }) => [product, title]));
  const titles = new Map<string, Text>();
  for (const product of await sources.archive.distinct('product')) {
    const [latest] = shelved.has(product)
      ? []
      : (await sources.archive.quotes({ filter: { product }, limit: 1 })).found;
    titles.set(
      product,
      latest ? await titleOf(latest.quote, sources) : (shelved.get(product) ?? inBoth(() => product)),
    );
  }
  return titles;
}

const price = ({ status, premium, lines }: PricedResult): string =>
  JSON.stringify([status, premium, lines.map((line) => [line.rate, line.premium])]);

/** The issued result in either language. Undefined if working it out again would show any other price. */
export async function resultIn(lang: Lang, quote: Quote, sources: Sources): Promise<PricedResult | undefined> {
  if (lang === quote.lang) return quote.result;
  const tariff = await tariffOf(quote, sources);
  // A quote that was issued without a notice does not gain it in translation.
  const issuedOn = backdating(quote.result) && quote.issuedAt.slice(0, 10);
  const filedFor = companyNotice(quote.result) && 'private-persons';
  const options = { limits: quote.limits, issuedOn, filedFor, stored: true } as const;
  const again = tariff && describe(rate(tariff, quote.request, options), lang);
  return again && again.status !== 'refused' && price(again) === price(quote.result) ? again : undefined;
}
