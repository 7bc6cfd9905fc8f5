import type { ClientView } from '../../../shared/offers/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { call } from '../../services/api.ts';
import type { ClientSubject } from '../../services/client-view.svelte.ts';

export type WordedView = ClientView & { lang: Lang };

/** A signed offer is shown as it was signed, in its own language. Anything else is worded afresh. */
export async function readView(subject: ClientSubject, lang: Lang): Promise<WordedView> {
  if (!('offer' in subject)) return { ...(await call('offers.view', { ...subject, lang })), lang };
  const { offer, outcome } = await call('offers.read', { number: subject.offer });
  const firm = outcome === 'open' || outcome === 'accepted';
  return { ...offer, places: offer.options.map((_, place) => place), firm };
}
