import { isDeepStrictEqual } from 'node:util';
import type { ArchiveRow } from '../../../shared/archive/api.ts';
import { today } from '../../../shared/formats/date.ts';
import type { OfferSource } from '../../../shared/offers/api.ts';
import type { OfferOption, Proposal } from '../../../shared/offers/offer.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { unlessRefused, UserError } from '../../../shared/wording/user-error.ts';
import { coverOf, insuredOf, quotedFigures } from '../../offers/offer-option.ts';
import { rate } from '../../rating/rate.ts';
import { knownEdition } from '../archive/archived-tariffs.ts';
import { priceOrder, type PricedOrder } from '../issuing/price-order.ts';
import { formRequest } from '../rating/price-form.ts';
import type { Services } from '../services.ts';

/** An option, with what decides whether it may be offered. */
export interface Candidate extends Pick<ArchiveRow, 'status' | 'outcome' | 'revised' | 'validUntil'> {
  /** Absent while it is only a form. */
  number?: string;
  insured: Proposal['insured'];
  option: OfferOption;
}

/** The figures are the sheet's own. Its tariff is needed only to word the cover, in either language. */
async function fromQuote(typed: string, lang: Lang, services: Services): Promise<Candidate> {
  const { number, status, outcome, revised, validUntil } = await services.archive.row(typed);
  const { request, result, limits } = await services.archive.quote(number);
  const tariff = await knownEdition(result.tariff.fingerprint, services);
  const rating = tariff && rate(tariff, request, { limits, stored: true });
  if (!tariff || rating?.premium !== result.premium) {
    throw new UserError('not-reproduced', {
      ru: `Расчёт № ${number} не повторяется по своему тарифу, поэтому предложить его нельзя. Проверьте архив.`,
      en: `Quote No. ${number} does not follow from its tariff, so it cannot be offered. Check the archive.`,
    });
  }
  const option = { ...coverOf(tariff, rating, lang), ...quotedFigures(request, result) };
  return { number, status, outcome, revised, validUntil, insured: insuredOf(request), option };
}

async function isStill(number: string, { request, result }: PricedOrder, { archive }: Services): Promise<boolean> {
  const quote = await archive.quote(number);
  const isSame = isDeepStrictEqual(quote.request, JSON.parse(JSON.stringify(request)));
  return isSame && quote.result.premium === result.premium && quote.validUntil >= today();
}

/** A form's option: the quote that it has been `issued` as, if that is unchanged and in force, or else as priced. */
export async function fromPriced(
  priced: PricedOrder,
  issued: string | undefined,
  lang: Lang,
  services: Services,
): Promise<Candidate> {
  if (issued && (await unlessRefused(() => isStill(issued, priced, services))))
    return fromQuote(issued, lang, services);
  const { request, result, rating, tariff, validUntil } = priced;
  const option = { ...coverOf(tariff, rating, lang), ...quotedFigures(request, result) };
  return { status: result.status, outcome: 'open', revised: false, validUntil, insured: insuredOf(request), option };
}

/** Throws `RefusedQuote`. The form may lack the insured's name yet. */
async function fromForm(
  typed: QuoteRequest,
  issued: string | undefined,
  lang: Lang,
  services: Services,
): Promise<Candidate> {
  const request = formRequest(typed, services);
  return fromPriced(await priceOrder({ request, lang }, today(), services, { draft: true }), issued, lang, services);
}

export function candidatesOf(source: OfferSource, services: Services): Promise<Candidate>[] {
  return 'quotes' in source
    ? source.quotes.map((number) => fromQuote(number, source.lang, services))
    : source.requests.map((request, at) => fromForm(request, source.issued?.[at] ?? undefined, source.lang, services));
}

export function proposalOf(candidates: Candidate[], { settings }: Services): Proposal {
  const insureds = candidates.map(({ insured }) => insured);
  return {
    insured: insureds.find(({ inn }) => inn) ?? insureds[0] ?? { name: '' },
    options: candidates.map(({ option }) => option),
    validUntil: candidates.map(({ validUntil }) => validUntil).sort()[0] ?? today(),
    contact: settings.read().contact?.trim() ?? '',
  };
}
