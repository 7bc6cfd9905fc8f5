import type { DocumentHeader } from '../../../shared/documents/header.ts';
import { localTimestamp } from '../../../shared/formats/date.ts';
import { showMoney } from '../../../shared/formats/show-number.ts';
import type { Quote } from '../../../shared/issuing/quote.ts';
import type { PricedResult } from '../../../shared/rating/result.ts';
import { inBoth } from '../../../shared/wording/text.ts';
import { unlessRefused, UserError } from '../../../shared/wording/user-error.ts';
import { derivationsFor } from '../../rating/describe/describe.ts';
import { issueDocument } from '../documents/issue-document.ts';
import type { FactsOf } from '../documents/pages.ts';
import { makeDocument } from '../documents/sign-document.ts';
import type { DocumentFile } from '../documents/tasks.ts';
import { dealOf, markIssuing, readDraft } from '../drafts/issued-drafts.ts';
import type { Services } from '../services.ts';
import { priceOrder, type IssueOrder, type PricedOrder } from './price-order.ts';

export interface IssuedQuote extends Omit<DocumentFile, 'bytes'> {
  quote: Quote;
  sheet: Uint8Array;
}

export function requireSeenPremium({ premium, currency }: PricedResult, seen: string | undefined): void {
  if (seen === undefined || seen === premium) return;
  const now = inBoth((lang) => showMoney(premium, currency, lang));
  throw new UserError('premium-changed', {
    ru: `Премия изменилась и теперь составляет ${now.ru}. Проверьте расчёт и выпустите его ещё раз.`,
    en: `The premium has changed and is now ${now.en}. Check the quote and issue it again.`,
  });
}

function sheetFacts(priced: PricedOrder, header: DocumentHeader): FactsOf<'quote'> {
  const { request, result, rating, tariff, limits, validUntil, revises, renews } = priced;
  return {
    quote: { ...header, validUntil, limits, revises, renews, request, result },
    definition: tariff.definition,
    tariffSource: tariff.source,
    derivations: derivationsFor(rating),
  };
}

/**
 * Prices, signs and archives a quote, all or nothing. Throws `RefusedQuote` before it asks for the key, so a caller
 * with many requests can go on to the next.
 */
export async function issueQuote(order: IssueOrder, services: Services): Promise<IssuedQuote> {
  const issuedAt = localTimestamp();
  const priced = await priceOrder(order, issuedAt.slice(0, 10), services);
  requireSeenPremium(priced.result, order.premium);
  const compose = async (header: DocumentHeader): Promise<FactsOf<'quote'>> => {
    if (order.draft) await markIssuing(order.draft, header.number, services);
    return sheetFacts(priced, header);
  };
  const deal = priced.optionOf ?? (order.draft && (await dealOf(order.draft, services)));
  if (priced.optionOf) await services.archive.noteOptions(priced.optionOf, [priced.optionOf]);
  const { facts, bytes, ...rest } = await issueDocument(
    { kind: 'quote', issuedAt, lang: order.lang, deal, compose },
    services,
  );
  await unlessRefused(() => order.draft && readDraft(order.draft.id, services));
  return { quote: facts.quote, sheet: bytes, ...rest };
}

/** The sheet as it would be, marked as a draft. It needs no key and stores nothing. */
export async function previewQuote(order: IssueOrder, services: Services): Promise<DocumentFile> {
  const issuedAt = localTimestamp();
  const priced = await priceOrder(order, issuedAt.slice(0, 10), services, { draft: true });
  const underwriter = services.keys.certificate()?.name ?? services.settings.read().underwriter;
  const header = { number: '', issuedAt, underwriter, lang: order.lang, insurer: services.settings.read().insurer };
  return makeDocument('quote', sheetFacts(priced, header), services);
}
