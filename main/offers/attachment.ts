import { z } from 'zod';
import { MAX_OPTIONS } from '../../shared/issuing/api.ts';
import type { Offer } from '../../shared/offers/offer.ts';
import { OFFER_WORDS } from '../../shared/offers/words.ts';
import { PAYMENT_LIMITS } from '../../shared/rating/instalments.ts';
import type { Attachment, EmbeddedFiles } from '../documents/attachment.ts';
import { headerSchema, jsonAttachment, readVersioned, tiesSchema } from '../documents/attachment.ts';

const FORMAT = 1;
export const OFFER_ATTACHMENT = 'offer.json';

const amount = z.string().regex(/^\d{1,40}(\.\d{1,4})?$/);
const date = z.iso.date();
const terms = z.array(z.object({ label: z.string(), values: z.array(z.string()), isList: z.literal(true).optional() }));

const optionSchema = z.object({
  product: z.string(),
  subject: z.string().optional(),
  conditions: z.string().optional(),
  start: date,
  end: date,
  covers: z.array(
    z.object({ label: z.string(), sumInsured: amount.optional(), sharesSum: z.literal(true).optional(), terms }),
  ),
  terms,
  currency: z.string().regex(/^[A-Z]{3}$/),
  sumInsured: amount.optional(),
  premium: amount,
  schedule: z
    .array(z.object({ due: date, amount }))
    .min(1)
    .max(PAYMENT_LIMITS.count),
});

const offerSchema = headerSchema.extend({
  kind: z.literal('offer'),
  basedOn: tiesSchema,
  insured: z.object({ name: z.string(), inn: z.string().optional() }),
  options: z.array(optionSchema).min(1).max(MAX_OPTIONS),
  validUntil: date,
  contact: z.string(),
});

/** The schema drops whatever it does not name, so nothing else can get into the client's file. */
export function offerAttachment(offer: Offer): Attachment {
  return jsonAttachment(OFFER_ATTACHMENT, OFFER_WORDS.offer[offer.lang], {
    format: FORMAT,
    ...offerSchema.parse(offer),
  });
}

/** Undefined for a file of another kind. Throws `sheet-too-new` or `attachment-damaged`. */
export function readOffer(files: EmbeddedFiles): Offer | undefined {
  return files.has(OFFER_ATTACHMENT) ? readVersioned(files, OFFER_ATTACHMENT, FORMAT, offerSchema) : undefined;
}
