import { z } from 'zod';
import { answers, langSchema, type FileRef } from '../api/method.ts';
import { RECORDED_OUTCOMES, type ArchiveRow, type NotedOutcome, type Outcome } from '../archive/api.ts';
import { MAX_OPTIONS } from '../issuing/api.ts';
import { requestSchema } from '../rating/api.ts';
import type { Text } from '../wording/text.ts';
import type { Offer, Proposal } from './offer.ts';

const documentNumber = z.string().max(64);
const quotes = z.array(documentNumber).min(1).max(MAX_OPTIONS);

/** Archived quotes, or a form's options as they stand. */
const sourceSchema = z.union([
  z.strictObject({ quotes, lang: langSchema }),
  z.strictObject({
    requests: z.array(requestSchema).min(1).max(MAX_OPTIONS),
    /** For each request, the quote that its option has become. It stands for the request while that is unchanged. */
    issued: z.array(documentNumber.nullable()).max(MAX_OPTIONS).optional(),
    lang: langSchema,
  }),
]);
export type OfferSource = z.infer<typeof sourceSchema>;

/** What the window shows while the client is looking. */
export interface ClientView extends Proposal {
  /** For each of `options`, its place among those asked for, from 0. One that has no price yet is left out. */
  places: number[];
  /** It could be offered as it stands. Otherwise it is an indication. */
  firm: boolean;
}

export interface IssuedOffer {
  number: string;
  /** Each option's quote. */
  quotes: string[];
  /** Absent if the file could not be held. It is in the archive all the same. */
  file?: FileRef;
  warning?: string;
}

export interface ArchivedOffer {
  offer: Offer;
  /** Each option's quote as it stands now; null where this archive lacks it. */
  rows: (ArchiveRow | null)[];
  outcome: Outcome;
  /** The option that the client took, from 1. */
  taken?: number;
  hasDetachedSignature: boolean;
}

const signedOptionSchema = z.strictObject({
  request: requestSchema,
  /** The premium on the screen. */
  premium: z.string().max(100),
  /** Its place in the saved draft, from 0. */
  option: z.int().min(0).optional(),
});

const formSchema = z.strictObject({
  options: z.array(signedOptionSchema).min(1).max(MAX_OPTIONS),
  lang: langSchema,
  /** The offer's language, where it is not the sheets'. */
  offerLang: langSchema.optional(),
  revises: documentNumber.optional(),
  renews: documentNumber.optional(),
  /** The saved draft. It is removed once every option of it is issued and offered. */
  draft: z.uuid().optional(),
});
export type OfferedForm = z.infer<typeof formSchema>;

export const offerMethods = {
  'offers.view': answers<ClientView>()(sourceSchema),
  /** Why these cannot be offered now, if they cannot. */
  'offers.obstacle': answers<{ code: string; text: Text } | null>()(sourceSchema),
  /** The offer as it would be, marked as a draft. It needs no key and stores nothing. */
  'offers.preview': answers<FileRef>()(sourceSchema),
  /** Unsigned, and marked as binding no one. It may show a referral that is not approved yet. */
  'offers.indication': answers<FileRef>()(sourceSchema),
  /** Signs and archives an offer of archived quotes. Fails with code `key-locked` until the key is unlocked. */
  'offers.issue': answers<IssuedOffer>()(z.strictObject({ quotes, lang: langSchema })),
  /**
   * Signs a sheet for each option and then the offer, having first checked them all. An option that the draft has
   * already issued, unchanged, keeps its sheet, so a call that failed midway can be repeated.
   */
  'offers.signAndOffer': answers<IssuedOffer>()(formSchema),
  /** The offers that have this quote as an option, oldest first. */
  'offers.ofQuote': answers<ArchivedOffer[]>()(z.strictObject({ number: documentNumber })),
  'offers.read': answers<ArchivedOffer>()(z.strictObject({ number: documentNumber })),
  /** `signature` is the detached `.sig`. */
  'offers.file': answers<FileRef>()(
    z.strictObject({ number: documentNumber, version: z.enum(['issued', 'signature']).default('issued') }),
  ),
  /** Accepting names the `option` taken, from 1, unless there is only one. Another answer with no `option` is for all. */
  'offers.answer': answers<ArchivedOffer & NotedOutcome>()(
    z.strictObject({
      number: documentNumber,
      outcome: z.enum(RECORDED_OUTCOMES),
      option: z.int().optional(),
      policy: z.string().max(10_000).optional(),
      reason: z.string().max(10_000).optional(),
    }),
  ),
};
