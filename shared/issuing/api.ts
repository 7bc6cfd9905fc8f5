import { z } from 'zod';
import { answers, langSchema, type FileRef } from '../api/method.ts';
import { requestSchema } from '../rating/api.ts';
import { MAX_COMMENT } from '../verification/limits.ts';
import type { Text } from '../wording/text.ts';

export const MAX_OPTIONS = 4;

const quoteNumber = z.string().max(64);
const unissued = {
  request: requestSchema,
  lang: langSchema,
  revises: quoteNumber.optional(),
  renews: quoteNumber.optional(),
};

export const issuingMethods = {
  /** The sheet as it would be, marked as a draft, with no number and no signature. */
  'issuing.preview': answers<FileRef>()(z.strictObject(unissued)),
  /** A warning to show before signing, of letters that the sheet cannot print. */
  'issuing.caution': answers<Text | null>()(z.strictObject(unissued)),
  /** The same for an approver's stamp. */
  'issuing.answerCaution': answers<Text | null>()(z.strictObject({ comment: z.string().max(MAX_COMMENT) })),
  /** Fails with code `key-locked` until the key is unlocked. */
  'issuing.issue': answers<{ number: string; sheet?: FileRef; warning?: string }>()(
    z.strictObject({
      ...unissued,
      /** The premium on the screen: a quote is never signed at a price that the underwriter did not see. */
      premium: z.string().max(100),
      /** The saved draft's option that is issued. A draft with no other is removed, even if the program dies. */
      draft: z.strictObject({ id: z.uuid(), option: z.int().min(0) }).optional(),
    }),
  ),
  'issuing.compare': answers<FileRef>()(
    z.strictObject({
      options: z
        .array(z.strictObject({ name: z.string().max(200), request: requestSchema }))
        .min(2)
        .max(MAX_OPTIONS),
      lang: langSchema,
    }),
  ),
};
