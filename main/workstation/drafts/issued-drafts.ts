import type { Draft } from '../../../shared/drafts/api.ts';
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

/** What ties the quote that is issued from a draft to those from its other options, if it has or had any. */
export async function dealOf({ id }: { id: string }, { archive, drafts }: Services): Promise<string | undefined> {
  const options = (await unlessRefused(() => drafts.read(id)))?.draft.options ?? [];
  await noteIssuedOptions({ id, options }, { archive }, 1);
  return options.length > 1 || (await archive.hasOptions(id)) ? id : undefined;
}

/** Release 1.0, and a program that issues without naming the draft, keep that tie in the draft alone. */
export async function noteIssuedOptions(
  { id, options }: Pick<Draft, 'id' | 'options'>,
  { archive }: Pick<Services, 'archive'>,
  atLeast = 2,
): Promise<void> {
  const issued = options.flatMap((option) => option.issued ?? []);
  if (issued.length < atLeast) return;
  await unlessRefused(async () => {
    const untied = await archive.notOptionsOf(id, issued);
    if (untied.length > 0) await archive.noteOptions(id, untied);
  });
}

export async function noteDraftOptions(services: Services): Promise<void> {
  for (const { draft } of services.drafts.all()) await noteIssuedOptions(draft, services);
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
