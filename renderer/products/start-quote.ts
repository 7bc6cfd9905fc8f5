import type { QuoteRequest } from '../../shared/request.ts';
import { call } from '../app/api.ts';
import { t } from '../app/language.svelte.ts';
import { go } from '../app/router.svelte.ts';
import { toast } from '../kit/toasts.svelte.ts';
import { words } from './words.ts';

async function openDraft(request: QuoteRequest): Promise<void> {
  const { id } = await call('drafts.create', { request });
  go({ name: 'draft', id });
}

export function startQuote(product: string): Promise<void> {
  return openDraft({ product, start: '', end: '', inputs: {} });
}

export async function startExample(product: string): Promise<void> {
  const example = await call('pricing.example', { product });
  if (example) return openDraft(example);
  await startQuote(product);
  toast(t(words.noExample), { tone: 'info' });
}
