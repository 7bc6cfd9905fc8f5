import { showMoney } from '../../../../shared/formats/show-number.ts';
import type { IssuedOffer } from '../../../../shared/offers/api.ts';
import type { Pricing } from '../../../../shared/rating/api.ts';
import { showPayment } from '../../../../shared/rating/instalments.ts';
import { backdating, type QuoteResult } from '../../../../shared/rating/result.ts';
import { inBoth, type Lang, type Text } from '../../../../shared/wording/text.ts';
import type { OfferOrder } from '../../../parts/offers/offer-order.ts';
import { withKey } from '../../../parts/signing/with-key.svelte.ts';
import { call } from '../../../services/api.ts';
import { lang, t } from '../../../services/language.svelte.ts';
import { go } from '../../../services/router.svelte.ts';
import type { OpenDraft } from '../draft/open-draft.svelte.ts';
import { optionName } from '../options/words.ts';
import { words } from './words.ts';

function detailOf(result: QuoteResult, issued: string | undefined): string {
  if (result.status === 'refused') return t(words.notPriced);
  return [
    showMoney(result.premium, result.currency, lang()),
    result.schedule && showPayment(result.schedule, lang()),
    issued ? t(words.sheetSigned(issued)) : result.status === 'referred' && t(words.needsApproval),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The offer of a form's options, at the prices that they have as its dialog opens. */
export function formOffer(draft: OpenDraft, prices: Pricing[]): OfferOrder {
  const { options } = draft;
  const { id, revises, renews } = draft.stored;
  const pricesOf = (chosen: number[]): (Pricing & { option: number })[] =>
    prices.map((price, option) => ({ ...price, option })).filter(({ option }) => chosen.includes(option));

  async function cautions(chosen: number[]): Promise<Text[]> {
    const found = new Map<string, Text>();
    for (const { request, result } of pricesOf(chosen)) {
      const backdated = backdating(result)?.message;
      if (backdated)
        found.set(
          backdated,
          inBoth(() => backdated),
        );
      const caution = await call('issuing.caution', { request, lang: lang(), revises, renews });
      if (caution) found.set(caution.en, caution);
    }
    return [...found.values()];
  }

  /** A failure midway leaves some sheets signed. The form must know, or its next save would have them signed twice. */
  async function recallSheets(): Promise<void> {
    const saved = await call('drafts.read', { id }).catch(() => undefined);
    for (const [option, { request, issued }] of saved?.options.entries() ?? []) {
      const isSame = JSON.stringify(request) === JSON.stringify(options[option]?.request);
      if (issued && isSame) draft.markIssued(issued, option);
    }
  }

  async function sign(chosen: number[], offerLang: Lang): Promise<IssuedOffer | undefined> {
    const signed = pricesOf(chosen).map(({ request, result, option }) => ({
      request,
      premium: result.premium ?? '',
      option,
    }));
    const issue = (): Promise<IssuedOffer> =>
      call('offers.signAndOffer', { options: signed, lang: lang(), offerLang, revises, renews, draft: id });
    // Offering all of its options removes the draft.
    const isWhole = chosen.length === options.length;
    await draft.autosave.flush();
    const offer = await withKey(() => (isWhole ? draft.autosave.stopFor(issue) : issue())).catch(async (error) => {
      await recallSheets();
      throw error;
    });
    if (!offer) return undefined;
    for (const [place, number] of offer.quotes.entries()) draft.markIssued(number, chosen[place]);
    await draft.autosave.flush();
    go({ name: 'offer', number: offer.number }, { replace: isWhole });
    return offer;
  }

  return {
    candidates: options.map((option, index) => {
      const { result } = prices[index] as Pricing;
      const disabled = result.status === 'refused';
      return {
        label: t(optionName(option, index)),
        detail: detailOf(result, option.issued),
        ticked: !disabled,
        disabled,
      };
    }),
    subject: (chosen) => ({
      requests: pricesOf(chosen).map(({ request }) => request),
      issued: chosen.map((option) => options[option]?.issued ?? null),
    }),
    cautions,
    sign,
  };
}
