import { localTimestamp } from '../../../shared/formats/date.ts';
import type { ClientView, OfferSource } from '../../../shared/offers/api.ts';
import { orUndefined, unlessRefused } from '../../../shared/wording/user-error.ts';
import type { IndicationFacts } from '../../offers/render-offer.ts';
import { makeDocument } from '../documents/sign-document.ts';
import type { DocumentFile } from '../documents/tasks.ts';
import type { Services } from '../services.ts';
import { candidatesOf, proposalOf } from './candidates.ts';
import { offerableCandidates, requireOfferable, type Purpose } from './obstacles.ts';

// What a client is shown before anything is signed. None of it needs a key or stores anything.

async function addressed(
  source: OfferSource,
  purpose: Purpose,
  services: Services,
): Promise<IndicationFacts['indication']> {
  const candidates = await offerableCandidates(source, services, purpose);
  const { insurer, underwriter } = services.settings.read();
  return {
    issuedAt: localTimestamp(),
    lang: source.lang,
    insurer,
    underwriter: services.keys.certificate()?.name ?? underwriter,
    ...proposalOf(candidates, services),
  };
}

export async function previewOffer(source: OfferSource, services: Services): Promise<DocumentFile> {
  const draft = await addressed(source, 'offer', services);
  return makeDocument(
    'offer',
    { quote: { ...draft, kind: 'offer', number: '', basedOn: [] }, tariffSource: '' },
    services,
  );
}

export async function makeIndication(source: OfferSource, services: Services): Promise<DocumentFile> {
  return makeDocument('indication', { indication: await addressed(source, 'indication', services) }, services);
}

export async function clientView(source: OfferSource, services: Services): Promise<ClientView> {
  const asked = await Promise.all(candidatesOf(source, services).map((candidate) => unlessRefused(() => candidate)));
  const priced = asked.flatMap((candidate) => candidate ?? []);
  const isOfferable = orUndefined(() => {
    requireOfferable(priced);
    return priced.length > 0;
  });
  return {
    ...proposalOf(priced, services),
    places: asked.flatMap((candidate, at) => (candidate ? at : [])),
    firm: isOfferable === true,
  };
}
