import type { ArchivedQuote } from '../../../../shared/archive/api.ts';
import { STATUS_WORDS } from '../../../../shared/archive/words.ts';
import { showMoney } from '../../../../shared/formats/show-number.ts';
import type { OfferOrder } from '../../../parts/offers/offer-order.ts';
import { withKey } from '../../../parts/signing/with-key.svelte.ts';
import { call } from '../../../services/api.ts';
import { lang, t } from '../../../services/language.svelte.ts';
import { go } from '../../../services/router.svelte.ts';
import { words } from './words.ts';

/** The offer of an archived quote, with the other versions of its deal to choose from. */
export function dealOffer({ row, versions }: ArchivedQuote): OfferOrder {
  const rows = versions.filter(({ number, revised }) => number === row.number || !revised);
  const numbersOf = (chosen: number[]): string[] => chosen.flatMap((place) => rows[place]?.number ?? []);
  return {
    candidates: rows.map(({ number, premium, currency, status }) => ({
      label: t(words.numbered(number)),
      detail: `${showMoney(premium, currency, lang())} · ${t(STATUS_WORDS[status])}`,
      ticked: number === row.number,
    })),
    subject: (chosen) => ({ quotes: numbersOf(chosen) }),
    async sign(chosen, offerLang) {
      const offer = await withKey(() => call('offers.issue', { quotes: numbersOf(chosen), lang: offerLang }));
      if (offer) go({ name: 'offer', number: offer.number });
      return offer;
    },
  };
}
