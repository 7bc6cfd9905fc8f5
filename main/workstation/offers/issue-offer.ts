import { localTimestamp } from '../../../shared/formats/date.ts';
import type { Offer, OfferOption } from '../../../shared/offers/offer.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { unlessRefused } from '../../../shared/wording/user-error.ts';
import { issueDocument } from '../documents/issue-document.ts';
import type { DocumentFile } from '../documents/tasks.ts';
import type { Services } from '../services.ts';
import { proposalOf } from './candidates.ts';
import { offerableCandidates } from './obstacles.ts';

export interface SignedOffer extends DocumentFile {
  offer: Offer;
}

const NO_TERMS: Text = {
  ru: 'В предложении есть суммы, но нет условий: в тарифе ни одно из заполненных полей не отмечено как видимое клиенту. Если риски и франшизу нужно назвать, впишите их в особые условия и сделайте новое предложение.',
  en: 'The offer gives sums but no terms: the tariff marks none of the filled-in fields as shown to the client. If the perils and the excess must be named, write them in the special conditions and make a new offer.',
};

const saysNoTerms = ({ conditions, terms, covers }: OfferOption): boolean =>
  !conditions && terms.length === 0 && covers.every((cover) => cover.terms.length === 0);

/** The client takes one option of a product, so those are one deal even if they were issued apart. */
export async function joinDeals(quotes: string[], { archive }: Services): Promise<void> {
  const stories = await Promise.all(quotes.map((number) => archive.story(number)));
  for (const product of new Set(stories.map(({ row }) => row.product))) {
    const rivals = stories.filter(({ row }) => row.product === product);
    const numbers = rivals.map(({ row }) => row.number);
    const isJoined = numbers.every((number) => rivals[0]?.versions.some((version) => version.number === number));
    if (!isJoined) await archive.noteOptions(crypto.randomUUID(), numbers);
  }
}

/** Signs and archives an offer of archived quotes, all or nothing. */
export async function issueOffer(quotes: string[], lang: Lang, services: Services): Promise<SignedOffer> {
  const candidates = await offerableCandidates({ quotes, lang }, services);
  const basedOn = candidates.flatMap(({ number }) => number ?? []);
  const { facts, ...file } = await issueDocument(
    {
      kind: 'offer',
      issuedAt: localTimestamp(),
      lang,
      basedOn,
      compose: (header) => ({ quote: { ...header, ...proposalOf(candidates, services) } as Offer, tariffSource: '' }),
    },
    services,
  );
  // The offer is archived by now, and the client's answer tries this again.
  await unlessRefused(() => joinDeals(basedOn, services));
  const isBare = facts.quote.options.some(saysNoTerms);
  return { offer: facts.quote, ...file, warnings: [...file.warnings, ...(isBare ? [NO_TERMS] : [])] };
}
