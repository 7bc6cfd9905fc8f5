import { failureOf } from './api.ts';
import { t } from './language.svelte.ts';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export interface Toast {
  message: string;
  tone: Tone;
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = 5000;
const MOST_SHOWN = 3;

let shown = $state.raw<Toast[]>([]);

export function shownToasts(): Toast[] {
  return shown;
}

export function dismiss(gone: Toast): void {
  shown = shown.filter((other) => other !== gone);
}

/** A warning or a failure stays until it is closed; anything else goes by itself. */
export function toast(message: string, { tone = 'success', action }: Partial<Omit<Toast, 'message'>> = {}): void {
  const added = { message, tone, action };
  shown = [...shown.filter((other) => other.message !== message), added].slice(-MOST_SHOWN);
  if (tone !== 'danger' && tone !== 'warning') setTimeout(() => dismiss(added), action ? SHOWN_MS * 2 : SHOWN_MS);
}

export function showFailure(error: unknown): void {
  toast(t(failureOf(error).text), { tone: 'danger' });
}
