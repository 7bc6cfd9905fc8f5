import type { DocumentHeader, Tie } from '../documents/header.ts';
import type { Instalment } from '../rating/result.ts';

// All that a client may see. The offer's pages, its attachment and the client's view are made from these types alone.
// Figures are plain decimal strings; labels are worded in one language.

/** One of the tariff's inputs that is marked for the client, in words. */
export interface CoverTerm {
  label: string;
  /** One value, or each chosen option of a list of choices. */
  values: string[];
  isList?: true;
}

/** A line of the quote: an object, an expense, a liability. */
export interface Cover {
  label: string;
  sumInsured?: string;
  /** Its sum is shared with other covers, and counts once in the total. */
  sharesSum?: true;
  terms: CoverTerm[];
}

export interface OfferOption {
  /** The product's title. */
  product: string;
  subject?: string;
  conditions?: string;
  start: string;
  end: string;
  covers: Cover[];
  terms: CoverTerm[];
  currency: string;
  sumInsured?: string;
  premium: string;
  /** One part where the premium is paid at once. */
  schedule: Instalment[];
}

export interface Proposal {
  insured: { name: string; inn?: string };
  options: OfferOption[];
  /** The last day to accept: the earliest of its quotes'. */
  validUntil: string;
  /** The underwriter's phone and e-mail, as typed in the settings. */
  contact: string;
}

/** `basedOn` has each option's quote, in the options' order. */
export interface Offer extends DocumentHeader, Proposal {
  kind: 'offer';
  basedOn: Tie[];
}

export const isOffer = (record: DocumentHeader): record is Offer => record.kind === 'offer';
