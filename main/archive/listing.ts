import { searchWords } from '../../shared/archive/search-words.ts';
import type { Quote } from '../../shared/issuing/quote.ts';
import type { Connection } from './database.ts';

// The list has narrow rows of its own, worked out from the records, so that searching never reads a result or a sheet.

export type ListingRow = Record<string, string | null>;

/** Text that sorts as the amount does, one currency after another. */
function premiumOrder(currency: string, premium: string): string {
  const [whole = '', fraction = ''] = premium.split('.');
  return `${currency}${String(whole.length).padStart(3, '0')}${whole}${fraction}`;
}

export function listingRow(number: string, quote: Quote): ListingRow & { words: string } {
  const { request, result } = quote;
  const insured = String(request.insured?.name ?? '').trim();
  const inn = String(request.insured?.inn ?? '').replace(/\D/g, '');
  return {
    number,
    issued_at: quote.issuedAt,
    valid_until: quote.validUntil,
    product: result.tariff.product,
    insured: insured.toWellFormed(),
    inn,
    underwriter: quote.underwriter.toWellFormed(),
    first_day: result.term.start,
    last_day: result.term.end,
    currency: result.currency,
    // The column takes no null, and a quote may insure no sum.
    sum_insured: result.sumInsured ?? '',
    premium: result.premium,
    status: result.status,
    revises: quote.revises?.toWellFormed() ?? null,
    renews: quote.renews?.toWellFormed() ?? null,
    // The name comes first, so this is the order by insured.
    words: searchWords(`${insured} ${inn} ${number.replaceAll('-', '')}`).join(' '),
    premium_order: premiumOrder(result.currency, result.premium),
  };
}

export function addToListing(db: Connection, id: number, number: string, quote: Quote): void {
  const row = listingRow(number, quote);
  const columns = Object.keys(row);
  db.run(
    `INSERT INTO listing (id, ${columns.join()}) VALUES (?${',?'.repeat(columns.length)})`,
    id,
    Object.values(row),
  );
}
