import { z } from 'zod';
import { answers, fileRefSchema, langSchema, noInput, type FileRef } from '../api/method.ts';
import type { Job } from '../jobs/api.ts';
import type { EditionRef, ResultRuling } from '../rating/result.ts';
import type { CertificateSummary } from '../signing/certificate.ts';
import type { Text } from '../wording/text.ts';
import type { TariffDefinition } from './definition.ts';
import { confirmationSchema, type UnconfirmedRuling } from './rulings.ts';
import type { TariffFinding, TariffPath } from './tariff-finding.ts';

export type EditionSignature =
  { state: 'none' | 'broken' } | { state: 'trusted' | 'untrusted'; signer: CertificateSummary; signedAt: string };

/** Today. A `replaced` edition prices no date, since another of the same date takes precedence. */
export type EditionStanding = 'in-force' | 'future' | 'past' | 'replaced' | 'withdrawn';

export interface ListedEdition extends EditionRef {
  effectiveFrom?: string;
  standing: EditionStanding;
  /** Absent on an edition that came with the program. */
  installedAt?: string;
}

export interface ListedProduct {
  product: string;
  title: Text;
  /** Oldest first. */
  editions: ListedEdition[];
  /** Why it is not priced, if an installed file is damaged. */
  faults: Text[];
}

/** An input, parameter, step or rule, in words. */
export interface BookEntry {
  title: string;
  /** Its range, value or effect, in a few words. */
  summary?: string;
  /** Help, conditions and formulas. */
  details: string[];
  source?: string;
}

export interface BookSection {
  description?: string;
  title: string;
  entries: BookEntry[];
}

/** A tariff as a document in one language. Its tables are in the definition. */
export interface TariffPages {
  /** Those to confirm come first. */
  rulings: (ResultRuling & { source?: string })[];
  inputs: BookSection[];
  calculation: BookSection[];
  rules: BookSection[];
  /** By table. */
  tableNotes: Record<string, string[]>;
}

export interface OpenEdition {
  definition: TariffDefinition;
  pages: TariffPages;
  signature: EditionSignature;
  /** The edition was installed before the check knew of these, and still prices. */
  errors: TariffFinding[];
  warnings: TariffFinding[];
}

export interface EditionChange {
  kind: 'cell' | 'parameter' | 'range' | 'example' | 'other';
  path: TariffPath;
  /** The table or part of the tariff, and the place within it. */
  part: Text;
  place: Text;
  /** Null where there was, or is, nothing. */
  before: Text | null;
  after: Text | null;
  /** The same for programs: plain decimals, ranges, and an example's status and premium. Absent on `other`. */
  values?: { before: string | null; after: string | null };
  /** The change of a figure in percent, to one decimal. */
  percent?: string;
  /** A ruling or notice on the old figure, which may no longer be true. */
  remark?: Text;
}

export interface EditionReview extends EditionRef {
  title: Text;
  effectiveFrom?: string;
  /** `name-taken`: another edition of the product is installed under the same name. */
  state: 'new' | 'installed' | 'name-taken';
  /** An edition of the same date that takes precedence, so that this one would price nothing. */
  outrankedBy?: string;
  /** The edition that it is compared with: the one now in force on its date. Absent for a new product. */
  replaces?: EditionRef;
  signature: EditionSignature;
  changes: EditionChange[];
  /** Those that the replaced edition does not have. */
  warnings: TariffFinding[];
}

/** `file` is the tariff file: the one offered, or the one made from a workbook. */
export type FileReview = { errors: TariffFinding[] } | { review: EditionReview; file: FileRef; fromWorkbook: boolean };

export interface Withdrawal {
  product: string;
  edition: string;
  withdrawn: true;
  /** The edition that takes its place today, or on its first day if that is still to come. */
  nowPricedBy: string | null;
}

export interface CurrencyImpact {
  currency: string;
  /** Quotes that both editions price, and their premiums by each. */
  quotes: number;
  before: string;
  after: string;
  change: string;
  percent: string | null;
}

/** Changes from `from` to `to` percent; the end farther from zero is included. No change at all is 0 to 0. */
export interface ImpactBand {
  from: number | null;
  to: number | null;
  quotes: number;
}

export interface EditionImpact {
  quotes: number;
  totals: CurrencyImpact[];
  histogram: ImpactBand[];
  /** The few quotes whose premiums move most, in percent. */
  largest: { number: string; currency: string; before: string; after: string; percent: string }[];
  /** Priced still, but now only with an approver's signature. */
  newlyReferred: number;
  refused: number;
  /** The first few. */
  refusals: { number: string; cause: Text }[];
}

const fingerprint = z.string().regex(/^[0-9a-f]{64}$/);
const file = fileRefSchema;

export const tariffMethods = {
  'tariffBook.products': answers<ListedProduct[]>()(noInput),
  'tariffBook.open': answers<OpenEdition>()(z.strictObject({ fingerprint, lang: langSchema })),
  /** `file` is the tariff file, with its signature if it was installed with one. */
  'tariffBook.export': answers<FileRef>()(
    z.strictObject({ fingerprint, as: z.enum(['workbook', 'file']), lang: langSchema }),
  ),
  /** A workbook to begin a product in. */
  'tariffBook.template': answers<FileRef>()(z.strictObject({ lang: langSchema })),
  /** Takes a tariff file or an edited workbook. The name and date are for a workbook, in place of its own. */
  'tariffBook.review': answers<FileReview>()(
    z.strictObject({ file, edition: z.string().max(100).optional(), effectiveFrom: z.string().max(40).optional() }),
  ),
  'tariffBook.impact': answers<Job<EditionImpact>>()(z.strictObject({ file })),
  'tariffBook.sign': answers<FileRef>()(z.strictObject({ file })),
  /** `confirmed` is the explicit yes that an unsigned or untrusted edition needs. */
  'tariffBook.install': answers<EditionReview>()(z.strictObject({ file, confirmed: z.boolean() })),
  'tariffBook.rulings': answers<UnconfirmedRuling[]>()(noInput),
  /** Answers the file of a new edition, to review and install like any other. */
  'tariffBook.confirmRuling': answers<FileRef>()(z.strictObject({ fingerprint, confirmation: confirmationSchema })),
  /** Installing it again ends the withdrawal. */
  'tariffBook.withdraw': answers<Withdrawal>()(
    z.strictObject({ product: z.string().max(100), edition: z.string().max(100) }),
  ),
};
