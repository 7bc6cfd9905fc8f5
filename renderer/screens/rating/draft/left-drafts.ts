import type { Draft } from '../../../../shared/drafts/api.ts';
import type { OpenDraft } from './open-draft.svelte.ts';

// Drafts whose screens were left before they were saved. Each goes on trying until it is.
const left = new Map<string, OpenDraft>();

/** Answers whether the draft is saved. */
export async function leaveDraft(draft: OpenDraft): Promise<boolean> {
  left.set(draft.stored.id, draft);
  const saved = await draft.autosave.flush();
  if (saved) left.delete(draft.stored.id);
  return saved;
}

/** What was typed into a draft that still cannot be saved: it is newer than what the disk has. */
export async function draftLeftOpen(id: string): Promise<(Draft & { unsaved: true }) | undefined> {
  const draft = left.get(id);
  if (!draft) return undefined;
  const saved = await draft.autosave.flush();
  await draft.autosave.stopFor(async () => left.delete(id));
  return saved ? undefined : { ...draft.whole, unsaved: true };
}
