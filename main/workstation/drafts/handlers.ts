import type { Handlers } from '../../../shared/api/method.ts';
import type { draftMethods } from '../../../shared/drafts/api.ts';
import { orUndefined } from '../../../shared/wording/user-error.ts';
import type { Services } from '../services.ts';
import { draftFromQuote, summariseDraft } from './draft-from-quote.ts';
import { listDrafts, noteIssuedOptions, readDraft } from './issued-drafts.ts';

export function draftHandlers(services: Services): Handlers<typeof draftMethods> {
  const { drafts } = services;
  return {
    'drafts.list': async () => (await listDrafts(services)).map(summariseDraft),
    'drafts.create': ({ request }) => drafts.create({ request }),
    'drafts.fromQuote': ({ number, mode }) => draftFromQuote(number, mode, services),
    'drafts.read': async ({ id }) => (await readDraft(id, services)).draft,
    'drafts.save': ({ draft }) => ({ savedAt: drafts.save(draft) }),
    'drafts.remove': async ({ id }) => {
      const saved = orUndefined(() => drafts.read(id));
      drafts.remove(id);
      if (saved) await noteIssuedOptions(saved.draft, services);
      return null;
    },
  };
}
