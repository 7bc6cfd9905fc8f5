import type { Draft } from '../../../shared/drafts/api.ts';
import { today } from '../../../shared/formats/date.ts';
import type { OfferedForm } from '../../../shared/offers/api.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { unlessRefused, UserError } from '../../../shared/wording/user-error.ts';
import { readDraft } from '../drafts/issued-drafts.ts';
import { issueQuote, requireSeenPremium } from '../issuing/issue-quote.ts';
import { priceOrder } from '../issuing/price-order.ts';
import { formRequest } from '../rating/price-form.ts';
import type { Services } from '../services.ts';
import { fromPriced, type Candidate } from './candidates.ts';
import { issueOffer, type SignedOffer } from './issue-offer.ts';
import { requireOfferable } from './obstacles.ts';

/** Sheets that are signed stay signed, so the user must know of them. */
function afterSigning(error: unknown, signed: string[]): unknown {
  if (!(error instanceof UserError) || signed.length === 0) return error;
  const { code, kind, text } = error.failure;
  const words = {
    ru: `${text.ru} Предложение не выпущено. Уже подписаны и хранятся в архиве расчёты: № ${signed.join(', № ')}.`,
    en: `${text.en} The offer was not made. These quotes are already signed and archived: No. ${signed.join(', No. ')}.`,
  };
  return new UserError(code, words, { kind, cause: error });
}

/** Signing a draft's only option removes the draft. With no offer made, it must come back and know its sheet. */
async function keepLoneOption(draft: Draft, issued: string, { drafts }: Services): Promise<void> {
  const [only, ...others] = draft.options;
  if (only && others.length === 0) await unlessRefused(() => drafts.save({ ...draft, options: [{ ...only, issued }] }));
}

/** Nothing is signed until every option is known to be fit for the offer. */
export async function signAndOffer(form: OfferedForm, services: Services): Promise<SignedOffer> {
  const { lang, offerLang = lang, revises, renews, draft: id } = form;
  const options = form.options.map((each) => ({ ...each, request: formRequest(each.request, services) }));
  const draft: Draft | undefined = id ? (await unlessRefused(() => readDraft(id, services)))?.draft : undefined;
  const candidates: Candidate[] = [];
  for (const { request, premium, option = -1 } of options) {
    const priced = await priceOrder({ request, lang, revises, renews }, today(), services);
    requireSeenPremium(priced.result, premium);
    candidates.push(await fromPriced(priced, draft?.options[option]?.issued, lang, services));
  }
  requireOfferable(candidates);

  const [quotes, signed, warnings]: [string[], string[], Text[]] = [[], [], []];
  try {
    for (const [at, { request, premium, option }] of options.entries()) {
      let number = candidates[at]?.number;
      if (!number) {
        const place = draft && option !== undefined ? { id: draft.id, option } : undefined;
        const issued = await issueQuote({ request, premium, lang, revises, renews, draft: place }, services);
        number = issued.quote.number;
        signed.push(number);
        warnings.push(...issued.warnings);
      }
      quotes.push(number);
    }
    const offered = await issueOffer(quotes, offerLang, services);
    if (draft?.options.every((_, at) => options.some(({ option }) => option === at)))
      await unlessRefused(() => services.drafts.remove(draft.id));
    const distinct = new Map([...warnings, ...offered.warnings].map((text) => [text.en, text]));
    return { ...offered, warnings: [...distinct.values()] };
  } catch (error) {
    if (draft && signed[0]) await keepLoneOption(draft, signed[0], services);
    throw afterSigning(error, signed);
  }
}
