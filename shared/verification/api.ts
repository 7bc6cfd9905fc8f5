import { z } from 'zod';
import { answers, fileRefSchema, langSchema, type FileRef } from '../api/method.ts';
import type { DocumentHeader } from '../documents/header.ts';
import type { ApprovalAnswer } from '../issuing/quote.ts';
import type { CertificateWithUses, Trust } from '../signing/api.ts';
import type { Text } from '../wording/text.ts';
import { MAX_COMMENT } from './limits.ts';

/** One answer of a verification, in the reader's language. */
export interface Conclusion {
  subject: 'integrity' | 'underwriter' | 'calculation' | 'sheets' | 'tariff' | 'referral' | 'approver';
  outcome: 'passed' | 'caution' | 'failed';
  title: string;
  details: string[];
}

export interface SheetSigner extends CertificateWithUses {
  role: 'underwriter' | 'approver';
  /** By the signer's own clock. */
  signedAt: string;
  trust: Trust;
}

/** `untrusted`: answered by someone who is not trusted here. `void`: the answer counts nowhere. */
export type ApprovalState = 'not-needed' | 'awaited' | 'approved' | 'declined' | 'untrusted' | 'void';

/** What a file embeds, written out to be compared with its pages. */
export interface EmbeddedFigures {
  facts: { label: string; value: string }[];
  /** Empty where there is only one. `sumInsured` and `rate` are empty where a line has none. */
  lines: { label: string; sumInsured: string; rate: string; premium: string }[];
}

/** An offer's option against its sheet. `not-named` is a sheet that was given, and is none of the offer's. */
export interface SheetMatch {
  number: string;
  /** From 1. */
  option?: number;
  state: 'matches' | 'missing' | 'differs' | 'another-file' | 'not-named';
}

export interface Verification {
  /** Intact and reproduced, with no void answer, and at odds with no sheet at hand. It does not depend on who is trusted. */
  passed: boolean;
  intact: boolean;
  reproduced: boolean;
  tariffKnown: boolean;
  verdict: Pick<Conclusion, 'outcome' | 'title'>;
  findings: Conclusion[];
  /** What no offline check can know. */
  caveat: string;
  /** Only those whose signatures are sound. */
  signers: SheetSigner[];
  figures?: EmbeddedFigures;
  /** The rest is present only if the document has a number: `quote` for a quote, `document` for any other kind. */
  quote?: { number: string; premium: string; currency: string };
  document?: Pick<DocumentHeader, 'kind' | 'number' | 'basedOn'>;
  /** Of an offer. */
  sheets?: SheetMatch[];
  approval?: ApprovalState;
  answer?: ApprovalAnswer;
}

export interface OpenedSheet extends Verification {
  /** What this user can do with it: answer its referral, nothing because it is their own, or import its answer. */
  nextStep?: 'answer' | 'own-quote' | 'import';
}

export interface ImportedAnswer {
  number: string;
  answer: ApprovalAnswer;
  /** An untrusted approver's answer is kept, but does not count. */
  trusted: boolean;
  message: Text;
}

export const verificationMethods = {
  /** An offer is matched to the archive, and to any `sheets` given. */
  'signing.verify': answers<OpenedSheet>()(
    z.strictObject({ file: fileRefSchema, lang: langSchema, sheets: z.array(fileRefSchema).max(20).optional() }),
  ),
  /** Countersigns a referred sheet. Fails with code `key-locked` until the key is unlocked. */
  'signing.answer': answers<{ sheet: FileRef; signature?: FileRef; warnings: Text[] }>()(
    z.strictObject({
      file: fileRefSchema,
      decision: z.enum(['approved', 'declined']),
      comment: z.string().max(MAX_COMMENT),
    }),
  ),
  /** With `number`, an answer to any other quote is refused. */
  'signing.importAnswer': answers<ImportedAnswer>()(
    z.strictObject({ file: fileRefSchema, number: z.string().max(64).optional() }),
  ),
};
