import { z } from 'zod';
import { answers } from '../api/method.ts';
import { filterSchema } from '../archive/api.ts';
import type { Text } from '../wording/text.ts';

export interface Tally {
  /** Deals: a quote with its revisions and options counts once. */
  quotes: number;
  accepted: number;
  /** In percent, to one decimal. */
  acceptedShare: string;
  /** One for each currency, roubles first. Currencies are never added together. */
  premiums: { currency: string; quoted: string; accepted: string }[];
}

/** A deal has the premium and the month of its accepted version, or else of its latest. */
export interface Overview {
  total: Tally;
  /** Oldest first, as `2027-01`; only months that have quotes. */
  months: (Tally & { month: string; products: (Tally & { product: string })[] })[];
  /** Most quotes first. */
  products: (Tally & { product: string; title: Text })[];
}

export const overviewMethods = {
  'archive.overview': answers<Overview>()(z.strictObject({ filter: filterSchema.default({}) })),
};
