import { localTimestamp } from '../../../shared/formats/date.ts';
import { showMoney } from '../../../shared/formats/show-number.ts';
import type { Quote } from '../../../shared/issuing/quote.ts';
import type { PricedResult } from '../../../shared/rating/result.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { unlessRefused, UserError } from '../../../shared/wording/user-error.ts';
import { derivationsFor } from '../../rating/describe/describe.ts';
import { countersign, logoOf } from '../documents/sign-document.ts';
import { markIssuing, readDraft } from '../drafts/issued-drafts.ts';
import type { Services } from '../services.ts';
import { priceOrder, type IssueOrder, type PricedOrder } from './price-order.ts';
import type { Letter, SheetOrder } from './tasks.ts';

export interface IssuedQuote {
  quote: Quote;
  sheet: Uint8Array;
  detachedSignature?: Uint8Array;
  /** What the user should know, though the quote is issued. */
  warnings: Text[];
}

function requireSeenPremium({ premium, currency }: PricedResult, seen: string | undefined): void {
  if (seen === undefined || seen === premium) return;
  const now = inBoth((lang) => showMoney(premium, currency, lang));
  throw new UserError('premium-changed', {
    ru: `Премия изменилась и теперь составляет ${now.ru}. Проверьте расчёт и выпустите его ещё раз.`,
    en: `The premium has changed and is now ${now.en}. Check the quote and issue it again.`,
  });
}

function sheetOrder(
  { lang }: IssueOrder,
  { request, result, rating, tariff, limits, validUntil, revises, renews }: PricedOrder,
  header: Pick<Quote, 'number' | 'issuedAt' | 'underwriter'>,
  services: Services,
): SheetOrder {
  const { insurer } = services.settings.read();
  return {
    quote: { ...header, validUntil, lang, insurer, limits, revises, renews, request, result },
    definition: tariff.definition,
    tariffSource: tariff.source,
    derivations: derivationsFor(rating),
    logo: logoOf(services),
  };
}

/**
 * Prices, signs and archives a quote, all or nothing. Throws `RefusedQuote` before it asks for the key, so a caller
 * with many requests can go on to the next.
 */
export async function issueQuote(order: IssueOrder, services: Services): Promise<IssuedQuote> {
  const { archive, keys, background } = services;
  const issuedAt = localTimestamp();
  const priced = await priceOrder(order, issuedAt.slice(0, 10), services);
  requireSeenPremium(priced.result, order.premium);
  const signer = keys.signer();
  const header = { number: await archive.newNumber(issuedAt), issuedAt, underwriter: signer.certificate.name };
  if (order.draft) await markIssuing(order.draft, header.number, services);
  const facts = sheetOrder(order, priced, header, services);
  const signed = await background.run('issuing', 'signSheet', { ...facts, signer });
  // Before storing, since an archived quote never gains a file.
  const { bytes: sheet, detachedSignature, warnings } = await countersign(signed, services);
  const { quote, tariffSource } = facts;
  await archive.store({ quote, sheet, tariffSource, signer: signer.certificate, detachedSignature });
  await unlessRefused(() => order.draft && readDraft(order.draft.id, services));
  return { quote, sheet, detachedSignature, warnings };
}

/** The sheet as it would be, marked as a draft. It needs no key and stores nothing. */
export async function previewQuote(order: IssueOrder, services: Services): Promise<Letter> {
  const issuedAt = localTimestamp();
  const priced = await priceOrder(order, issuedAt.slice(0, 10), services, { draft: true });
  const underwriter = services.keys.certificate()?.name ?? services.settings.read().underwriter;
  const facts = sheetOrder(order, priced, { number: '', issuedAt, underwriter }, services);
  return services.background.run('issuing', 'draftSheet', facts);
}
