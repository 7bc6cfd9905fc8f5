import type { Draft, DraftMode, DraftSummary } from '../../../shared/drafts/api.ts';
import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { addDays, dateIn, today } from '../../../shared/formats/date.ts';
import { countTerm, termEnd } from '../../../shared/formats/term.ts';
import { PARTICULARS } from '../../../shared/rating/particulars.ts';
import type { SavedDraft } from '../../drafts/drafts.ts';
import type { Services } from '../services.ts';

interface Dates {
  start: string;
  end: string;
}

/** Starts the day after the old term, and has as many whole months and extra days. */
export function renewalTerm(old: Dates): Dates {
  const { wholeMonths, extraDays } = countTerm(old.start, old.end);
  const start = addDays(old.end, 1);
  const longest = termEnd(start, wholeMonths + 1);
  const end = addDays(termEnd(start, wholeMonths), extraDays);
  // Thirty extra days must not spill over a February into one more month to pay for.
  return { start, end: end < longest ? end : longest };
}

export async function draftFromQuote(number: string, mode: DraftMode, { archive, drafts }: Services): Promise<Draft> {
  const quote = await archive.quote(number);
  if (mode === 'renew') {
    // Last year's exchange rate would pass unnoticed.
    const { exchange, ...renewed } = quote.request;
    for (const particular of PARTICULARS) if (!particular.renewed) delete renewed[particular.id];
    return drafts.create({ request: { ...renewed, ...renewalTerm(quote.result.term) }, renews: number });
  }
  const { validUntil, ...request } = quote.request;
  const validity = dateIn(String(validUntil ?? ''));
  return drafts.create({
    request: validity && validity >= today() ? { ...request, validUntil } : request,
    priced: { fingerprint: quote.result.tariff.fingerprint, premium: quote.result.premium },
    ...(mode === 'revise' && { revises: number }),
  });
}

export function summariseDraft({ draft, savedAt }: SavedDraft): DraftSummary {
  const { id, product, options, active, priced, revises, renews } = draft;
  const { insured, currency } = options[active]?.request ?? {};
  return {
    id,
    product,
    insured: typeof insured?.name === 'string' ? insured.name.trim() : '',
    currency: typeof currency === 'string' && currency ? currency : HOME_CURRENCY,
    premium: priced?.premium ?? null,
    options: options.length,
    savedAt,
    revises,
    renews,
  };
}
