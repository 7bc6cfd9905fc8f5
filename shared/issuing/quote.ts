import type { DocumentHeader } from '../documents/header.ts';
import type { AuthorityLimits, QuoteRequest } from '../rating/request.ts';
import type { PricedResult } from '../rating/result.ts';
import type { CertificateSummary } from '../signing/certificate.ts';

export interface Quote extends DocumentHeader {
  validUntil: string;
  /** The limits under which it was priced; needed to repeat a referral. */
  limits?: AuthorityLimits;
  /** The number of the quote that this one revises or renews. */
  revises?: string;
  renews?: string;
  request: QuoteRequest;
  /** Worded in `lang`. */
  result: PricedResult;
}

export const isQuote = (record: DocumentHeader): record is Quote => record.kind === undefined;

/** An approver's signed answer to a referral. */
export interface ApprovalAnswer {
  decision: 'approved' | 'declined';
  comment: string;
  approver: CertificateSummary;
  /** By the approver's clock. */
  signedAt: string;
}
