import { z } from 'zod';
import { answers, langSchema, noInput, type FileRef } from '../api/method.ts';
import type { ApprovalAnswer, Quote } from '../issuing/quote.ts';
import type { Job } from '../jobs/api.ts';
import type { PricedResult } from '../rating/result.ts';
import type { CertificateSummary } from '../signing/certificate.ts';
import type { Lang, Text } from '../wording/text.ts';

/**
 * `referred` still waits for an approver, and `replaced` was revised before any answer. `approved` and `rejected` are
 * the answers of one who is trusted on this PC.
 */
export const ARCHIVE_STATUSES = ['rated', 'referred', 'approved', 'rejected', 'replaced'] as const;
export type ArchiveStatus = (typeof ARCHIVE_STATUSES)[number];

/** What the client said. An open quote expires by itself after its validity date. */
export const OUTCOMES = ['open', 'accepted', 'declined', 'expired'] as const;
export type Outcome = (typeof OUTCOMES)[number];
export const RECORDED_OUTCOMES = ['open', 'accepted', 'declined'] as const;
export type RecordedOutcome = (typeof RECORDED_OUTCOMES)[number];

export const OUTCOME_LIMITS = { policy: 100, reason: 1000 };

/** The policy's number on an acceptance, and the client's reason on either answer. An empty text clears one. */
export interface OutcomeDetails {
  policy?: string;
  reason?: string;
}

export interface NotedOutcome extends OutcomeDetails {
  /** What the underwriter should know: `expired`, `revised`, `acceptance-moved`. */
  remarks: { code: string; text: Text }[];
}

/** The most that `archive.count` counts. */
export const COUNT_LIMIT = 1000;

const quoteNumber = z.string().max(64);

export const filterSchema = z.strictObject({
  /** Each word, or a form of it, must stand in the insured's name, the INN, a number or what the quote describes. */
  text: z.string().max(500).optional(),
  product: z.string().max(100).optional(),
  status: z.enum(ARCHIVE_STATUSES).optional(),
  outcome: z.enum(OUTCOMES).optional(),
  underwriter: z.string().max(1000).optional(),
  /** Dates of issue; both ends are included. */
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
});
export type ArchiveFilter = z.infer<typeof filterSchema>;

/** `premium` sorts within each currency. */
const sortSchema = z.strictObject({
  by: z.enum(['issuedAt', 'number', 'insured', 'premium', 'validUntil']),
  descending: z.boolean(),
});
export type ArchiveSort = z.infer<typeof sortSchema>;

export interface ArchiveRow {
  number: string;
  issuedAt: string;
  validUntil: string;
  product: string;
  insured: string;
  /** Empty where none was given. */
  inn: string;
  underwriter: string;
  start: string;
  end: string;
  currency: string;
  /** Null where the quote insures no sum. */
  sumInsured: string | null;
  premium: string;
  status: ArchiveStatus;
  outcome: Outcome;
  revises?: string;
  renews?: string;
  /** A later quote revises this one. */
  revised: boolean;
}

export interface ArchivePage {
  rows: ArchiveRow[];
  /** Pass it as `after` for the next page; null on the last. */
  next: string | null;
}

export interface ArchiveFacets {
  /** The products that have quotes, installed here or not. */
  products: { product: string; title: Text }[];
  underwriters: string[];
}

export interface RecordedAnswer extends ApprovalAnswer {
  /** By this PC's trust list as it stands now. Only a trusted answer counts. */
  trusted: boolean;
}

/** One line of the audit trail, in words. */
export interface HistoryEntry {
  at: string;
  actor: string;
  action: Text;
}

export interface QuoteChanges {
  /** The quote that this one revises or renews. */
  earlier: ArchiveRow;
  /** Only what differs. */
  rows: { label: string; before: string; after: string }[];
  /** This premium less the earlier one; absent where the currencies differ. */
  premiumChange?: string;
}

export interface ArchivedQuote {
  row: ArchiveRow;
  /** Exactly as issued. */
  quote: Quote;
  title: Text;
  /** Worded in `resultLang`: the language asked for, unless the stored tariff no longer gives this very price. */
  result: PricedResult;
  resultLang: Lang;
  signer: CertificateSummary;
  hasDetachedSignature: boolean;
  /** Oldest first. */
  answers: RecordedAnswer[];
  /** Null unless it revises or renews a quote that this archive holds. */
  changes: QuoteChanges | null;
  /** The quotes that revise or renew this one, oldest first. */
  later: ArchiveRow[];
  /** Its deal's revisions and options, itself among them. The last one stands for the deal. */
  versions: ArchiveRow[];
  details: OutcomeDetails;
  history: HistoryEntry[];
}

export interface KnownClient {
  name: string;
  /** Empty where none was given. */
  inn: string;
}

export const archiveMethods = {
  /** Newest first unless sorted otherwise. */
  'archive.search': answers<ArchivePage>()(
    z.strictObject({
      filter: filterSchema.default({}),
      sort: sortSchema.optional(),
      after: z.string().max(64).optional(),
      limit: z.int().min(1).max(200).default(50),
    }),
  ),
  /** Counting stops at `COUNT_LIMIT`; `more` says that there are others. */
  'archive.count': answers<{ count: number; more: boolean }>()(z.strictObject({ filter: filterSchema.default({}) })),
  'archive.facets': answers<ArchiveFacets>()(noInput),
  'archive.quote': answers<ArchivedQuote>()(z.strictObject({ number: quoteNumber, lang: langSchema })),
  /** `latest` carries the approver's answer that counts, if there is one; `signature` is the detached `.sig`. */
  'archive.sheet': answers<FileRef>()(
    z.strictObject({ number: quoteNumber, version: z.enum(['latest', 'issued', 'signature']).default('latest') }),
  ),
  /** `open` takes back an outcome that was set by mistake. Accepting fails with `not-approved` if approval is lacking. */
  'archive.setOutcome': answers<ArchiveRow & NotedOutcome>()(
    z.strictObject({
      number: quoteNumber,
      outcome: z.enum(RECORDED_OUTCOMES),
      policy: z.string().max(10_000).optional(),
      reason: z.string().max(10_000).optional(),
    }),
  ),
  /** Every quote that the filter finds, as XLSX. */
  'archive.export': answers<Job<FileRef>>()(
    z.strictObject({ filter: filterSchema.default({}), sort: sortSchema.optional(), lang: langSchema }),
  ),
  /** By part of a name or INN, most recently quoted first. */
  'archive.clients': answers<KnownClient[]>()(z.strictObject({ text: z.string().max(500) })),
  /** A warning, if the archive knows this INN only by other names. */
  'archive.otherName': answers<Text | null>()(z.strictObject({ name: z.string().max(2000), inn: z.string().max(64) })),
};
