import { z } from 'zod';
import { answers, noInput } from '../api/method.ts';
import { MAX_OPTIONS } from '../issuing/api.ts';
import { requestSchema } from '../rating/api.ts';

const quoteNumber = z.string().max(64);

export const draftSchema = z.object({
  id: z.uuid(),
  product: z.string().max(100),
  /** Requests are kept as typed, however unfinished. `issued` is the quote that an option has become. */
  options: z
    .array(z.object({ name: z.string().max(200), request: requestSchema, issued: quoteNumber.optional() }))
    .min(1)
    .max(MAX_OPTIONS),
  /** The index of the option on the screen. */
  active: z
    .int()
    .min(0)
    .max(MAX_OPTIONS - 1),
  revises: quoteNumber.optional(),
  renews: quoteNumber.optional(),
  /** How the active option was last priced, to notice a change of edition. */
  priced: z.object({ fingerprint: z.string().max(64), premium: z.string().max(100).nullable() }).optional(),
});
export type Draft = z.infer<typeof draftSchema>;

/** A draft's active option, for a list. */
export interface DraftSummary {
  id: string;
  product: string;
  /** Empty while none is typed. */
  insured: string;
  currency: string;
  premium: string | null;
  options: number;
  savedAt: string;
  revises?: string;
  renews?: string;
}

export const DRAFT_MODES = ['duplicate', 'revise', 'renew'] as const;
export type DraftMode = (typeof DRAFT_MODES)[number];

const draftId = z.strictObject({ id: z.uuid() });

export const draftMethods = {
  /** Most recently saved first. */
  'drafts.list': answers<DraftSummary[]>()(noInput),
  /** The request needs only its `product`. */
  'drafts.create': answers<Draft>()(z.strictObject({ request: requestSchema })),
  'drafts.fromQuote': answers<Draft>()(z.strictObject({ number: quoteNumber, mode: z.enum(DRAFT_MODES) })),
  /** Fails with code `unknown-draft`. */
  'drafts.read': answers<Draft>()(draftId),
  /** It is on the disk when this answers. Saving a removed draft brings it back. */
  'drafts.save': answers<{ savedAt: string }>()(z.strictObject({ draft: draftSchema })),
  'drafts.remove': answers<null>()(draftId),
};
