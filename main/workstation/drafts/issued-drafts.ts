import { unlessRefused } from '../../../shared/wording/user-error.ts';
import type { SavedDraft } from '../../drafts/drafts.ts';
import type { Services } from '../services.ts';

// A draft's file and the archive share no transaction. So the file first takes the number that is about to be stored,
// and whoever reads it next, after a crash or none, finishes the work if the archive holds that number.

/** A draft that cannot be written does not stop its quote. */
export function markIssuing(
  { id, option }: { id: string; option: number },
  number: string,
  { drafts }: Services,
): Promise<unknown> {
  return unlessRefused(() => drafts.save(drafts.read(id).draft, { number, option }));
}

/** An issued draft's only option lives in the archive. With others beside it, the draft stays. */
async function settleDraft({ draft: { id }, issuing }: SavedDraft, { archive, drafts }: Services): Promise<void> {
  if (!issuing) return;
  await unlessRefused(async () => {
    if (!(await archive.holds(issuing.number))) return;
    const { draft, issuing: still } = drafts.read(id);
    // Saved again meanwhile, it is new work.
    if (still?.number !== issuing.number) return;
    const options = draft.options.map((each, at) => (at === still.option ? { ...each, issued: still.number } : each));
    if (options.length === 1) drafts.remove(id);
    else drafts.save({ ...draft, options });
  });
}

export async function readDraft(id: string, services: Services): Promise<SavedDraft> {
  const saved = services.drafts.read(id);
  await settleDraft(saved, services);
  return saved.issuing ? services.drafts.read(id) : saved;
}

export async function listDrafts(services: Services): Promise<SavedDraft[]> {
  const all = services.drafts.all();
  for (const saved of all) await settleDraft(saved, services);
  return all.some(({ issuing }) => issuing) ? services.drafts.all() : all;
}
