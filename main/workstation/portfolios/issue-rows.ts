import type { IssuedRows } from '../../../shared/portfolios/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { issueQuote } from '../issuing/issue-quote.ts';
import type { RunOptions } from '../jobs/task.ts';
import type { Services } from '../services.ts';
import type { RunResults } from './run-results.ts';

/** Faults of one row. Any other, such as a full disk, would meet the next row too. */
const ROW_FAULTS = ['quote-refused', 'premium-changed'];

/** Issues rows one by one. However it ends, `results` knows which were issued, so none is issued twice. */
export async function issueRows(
  { results, rows, lang }: { results: RunResults; rows: number[]; lang: Lang },
  services: Services,
  { signal, onProgress }: Required<RunOptions>,
): Promise<IssuedRows> {
  const outcome: IssuedRows = { issued: 0, remarks: [] };
  for (const [done, index] of rows.entries()) {
    if (signal.aborted) break;
    onProgress({ done, total: rows.length });
    const kept = results.read(index);
    if (!kept?.premium || results.issued.has(index)) continue;
    // Claimed before the wait, against a second window that issues the same row.
    results.issued.set(index, undefined);
    try {
      const { quote, warnings } = await issueQuote({ request: kept.request, lang, premium: kept.premium }, services);
      results.issued.set(index, quote.number);
      outcome.issued++;
      outcome.remarks.push(...warnings.map((text) => ({ row: kept.row, text })));
    } catch (error) {
      results.issued.delete(index);
      if (!(error instanceof UserError && ROW_FAULTS.includes(error.failure.code))) throw error;
      outcome.remarks.push({ row: kept.row, text: error.failure.text });
    }
  }
  return outcome;
}
