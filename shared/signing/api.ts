import { z } from 'zod';
import { answers, fileRefSchema, langSchema, noInput, type FileRef } from '../api/method.ts';
import type { ApprovalAnswer, CertificateSummary } from '../issuing/quote.ts';
import type { Text } from '../wording/text.ts';
import { MAX_COMMENT, MAX_PASSPHRASE } from './limits.ts';

export interface PresentKey {
  state: 'locked' | 'unlocked';
  certificate: CertificateSummary;
  /** `soon` in the last 30 days. */
  expiry: 'far' | 'soon' | 'past';
  daysLeft: number;
  /** The keys that it replaced, newest first. */
  former: CertificateSummary[];
}

export type KeyStatus = { state: 'missing' } | PresentKey;

/** An authority also vouches for every certificate that it has issued. */
export type TrustRole = 'signer' | 'authority';

/** A certificate that the user may trust or withdraw. */
export interface OfferedCertificate {
  certificate: CertificateSummary;
  /** Its DER in Base64. */
  encoded: string;
  canSign: boolean;
  canIssue: boolean;
}

export interface TrustEntry extends OfferedCertificate {
  role: TrustRole;
  addedAt: string;
  withdrawnAt?: string;
}

/** `out-of-date`: the certificate was not valid at the time that the signature states. */
export type Trust =
  | { trusted: true; basis: 'own' | 'listed' }
  | { trusted: true; basis: 'authority'; authority: string }
  | { trusted: false; basis: 'unknown' | 'withdrawn' | 'out-of-date' };

/** One answer of a verification, in the reader's language. */
export interface Finding {
  subject: 'integrity' | 'underwriter' | 'calculation' | 'tariff' | 'referral' | 'approver';
  outcome: 'passed' | 'caution' | 'failed';
  title: string;
  details: string[];
}

export interface SheetSigner extends OfferedCertificate {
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
  /** Empty where there is only one. */
  lines: { label: string; sumInsured: string; rate: string; premium: string }[];
}

export interface Verification {
  /** Intact and reproduced, with no void answer. It does not depend on who is trusted. */
  passed: boolean;
  intact: boolean;
  reproduced: boolean;
  tariffKnown: boolean;
  verdict: Pick<Finding, 'outcome' | 'title'>;
  findings: Finding[];
  /** What no offline check can know. */
  caveat: string;
  /** Only those whose signatures are sound. */
  signers: SheetSigner[];
  figures?: EmbeddedFigures;
  /** The rest is present only if a quote is embedded. */
  quote?: { number: string; premium: string; currency: string };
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

const passphrase = z.string().max(MAX_PASSPHRASE);
const encoded = z.base64().max(100_000);
const replace = z.boolean().default(false);

export const signingMethods = {
  'signing.key': answers<KeyStatus>()(noInput),
  /** Leaves the new key unlocked. Fails with code `key-exists` unless asked to replace. */
  'signing.createKey': answers<KeyStatus>()(z.strictObject({ name: z.string().max(1000), passphrase, replace })),
  /** `password` opens the P12 file; the key is then stored under `passphrase`. */
  'signing.importKey': answers<KeyStatus>()(
    z.strictObject({ file: fileRefSchema, password: passphrase, passphrase, replace }),
  ),
  'signing.unlock': answers<KeyStatus>()(z.strictObject({ passphrase })),
  'signing.lock': answers<KeyStatus>()(noInput),
  'signing.changePassphrase': answers<null>()(z.strictObject({ passphrase, newPassphrase: passphrase })),
  'signing.exportCertificate': answers<FileRef>()(noInput),
  /** Has the program in the saved settings sign a trial file. */
  'signing.tryExternalSigner': answers<null>()(noInput),

  'signing.trustList': answers<TrustEntry[]>()(noInput),
  /** Reads a certificate file and trusts nothing. */
  'signing.readCertificates': answers<OfferedCertificate[]>()(z.strictObject({ file: fileRefSchema })),
  'signing.trust': answers<TrustEntry>()(z.strictObject({ encoded, role: z.enum(['signer', 'authority']) })),
  'signing.withdrawTrust': answers<TrustEntry>()(z.strictObject({ encoded })),

  'signing.verify': answers<OpenedSheet>()(z.strictObject({ file: fileRefSchema, lang: langSchema })),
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
