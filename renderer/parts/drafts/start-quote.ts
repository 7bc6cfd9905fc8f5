import type { QuoteRequest } from '../../../shared/rating/request.ts';
import { toast } from '../../services/toasts.svelte.ts';
import { call } from '../../services/api.ts';
import { t } from '../../services/language.svelte.ts';
import { go } from '../../services/router.svelte.ts';
import { words } from './words.ts';

async function openDraft(request: QuoteRequest): Promise<void> {
  const { id } = await call('drafts.create', { request });
  go({ name: 'draft', id });
}

/** A form that was opened and left untouched is used again, so that looking around piles up no drafts. */
export async function startQuote(product: string): Promise<void> {
  const blank = { product, start: '', end: '', inputs: {} };
  const drafts = await call('drafts.list');
  const likely = drafts.find((draft) => draft.product === product && !draft.insured && !draft.premium);
  const kept = likely && (await call('drafts.read', { id: likely.id }));
  if (kept && JSON.stringify(kept.options.map(({ request }) => request)) === JSON.stringify([blank])) {
    return go({ name: 'draft', id: kept.id });
  }
  return openDraft(blank);
}

export async function startExample(product: string): Promise<void> {
  const example = await call('pricing.example', { product });
  if (example) return openDraft(example);
  await startQuote(product);
  toast(t(words.noExample), { tone: 'info' });
}
