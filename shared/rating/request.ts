import type { Particulars } from './particulars.ts';

/** A number as JSON gives it, or as a person types it: `"50 000 000,00"`. */
export type TypedNumber = string | number;

export type InputValue = TypedNumber | boolean | null | InputValue[] | { [key: string]: InputValue };

export const FACTOR_EFFECTS = ['lowers', 'neutral', 'raises'] as const;
export type FactorEffect = (typeof FACTOR_EFFECTS)[number];

export interface Override {
  value: TypedNumber;
  reason: string;
}

/**
 * What to price. A field's path is its keys joined by dots, with list items counted from 1:
 * `inputs.objects.1.sumInsured` is the first object's sum insured.
 */
export interface QuoteRequest extends Particulars {
  product: string;
  insured?: { name?: string; inn?: string };
  start: string;
  end: string;
  currency?: string;
  /** Roubles for one unit of the currency, to show a rouble equivalent. It does not change the premium. */
  exchange?: { rate: TypedNumber; date: string };
  /** The premium in `count` parts. It does not change the premium. */
  payment?: { count: TypedNumber; everyMonths?: TypedNumber };
  inputs: Record<string, InputValue>;
  /** Justifications, by an input's path without `inputs.`. */
  reasons?: Record<string, string>;
  /** By step id. */
  overrides?: Record<string, Override>;
}

/** How far an underwriter may go in one product without an approver. Plain decimals. */
export interface AuthorityLimits {
  /** In roubles. */
  maxSumInsured?: string;
  minCoefficient?: string;
  /** In roubles. */
  maxPremium?: string;
}
