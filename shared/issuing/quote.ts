import type { AuthorityLimits, QuoteRequest } from '../rating/request.ts';
import type { PricedResult } from '../rating/result.ts';
import type { CertificateSummary } from '../signing/certificate.ts';
import type { Lang } from '../wording/text.ts';

export interface Insurer {
  name: string;
  /** Licence, address, contacts: free text under the name. */
  details: string;
}

/** The facts of issuing, which a sheet embeds beside the request, the result and the tariff. */
export interface QuoteHeader {
  number: string;
  /** ISO 8601 with the issuing PC's offset, so its first ten characters are the date on the sheet. */
  issuedAt: string;
  validUntil: string;
  lang: Lang;
  insurer: Insurer;
  underwriter: string;
  /** The limits under which it was priced; needed to repeat a referral. */
  limits?: AuthorityLimits;
  /** The number of the quote that this one revises or renews. */
  revises?: string;
  renews?: string;
}

export interface Quote extends QuoteHeader {
  request: QuoteRequest;
  /** Worded in `lang`. */
  result: PricedResult;
}

/** An approver's signed answer to a referral. */
export interface ApprovalAnswer {
  decision: 'approved' | 'declined';
  comment: string;
  approver: CertificateSummary;
  /** By the approver's clock. */
  signedAt: string;
}
