import type { Figure } from '../formats/show-number.ts';
import type { Unit } from '../tariffs/definition.ts';
import type { FactorEffect } from './request.ts';

// Figures here are plain decimal strings ("1234.5") in any language; labels, formulas and messages are worded in one.

export type QuoteStatus = 'rated' | 'referred' | 'refused';

export type { Figure };

export interface Notice {
  /** Stable. `required` marks a field that is merely not filled in yet. */
  code: string;
  severity: 'info' | 'referral' | 'error';
  path: string;
  message: string;
}

/** A table cell, by the keys that the tariff file gives it. */
export interface CellAddress {
  table: string;
  row: string;
  column?: string;
}

/** One thing that a step was made from: a table cell, an input or a parameter. */
export interface StepPart extends Figure {
  label: string;
  unit?: Unit;
  cell?: CellAddress;
  /** The input's path, its permitted range in words, and the underwriter's reason for it. */
  path?: string;
  range?: string;
  reason?: string;
}

export interface ResultStep extends Figure {
  id: string;
  label: string;
  /** The working, with figures in place of names: `0.21 + 0.19`. Just the figure where there is no arithmetic. */
  formula: string;
  /** The clause of the tariff document. */
  source: string;
  unit: Unit;
  parts: StepPart[];
  /** Where the step is one input as typed, or is held to bounds: its permitted range in words. */
  range?: string;
  reason?: string;
  /** Ids of the rulings that bore on this step. */
  rulings: string[];
  /** `tariff` is null where the tariff has no value. The step's own value is then the override. */
  override?: { tariff: Figure | null; reason: string };
}

export interface ResultLine {
  label: string;
  /** The list item that the line prices, such as `inputs.objects.2`. */
  path?: string;
  sumInsured: string;
  /** In percent of the sum insured; rounded as a `Figure` is where `rateFraction` is present. */
  rate: string;
  rateFraction?: string;
  /** The rate's working from the steps: `0.4 × 0.7 × 1.2`. */
  formula: string;
  premium: string;
  /** Steps of this line alone, such as one object's base rate. */
  steps: ResultStep[];
}

/** The premium as it stands once a step is applied. The first bar is the base rate; the last ends at the premium. */
export interface WaterfallBar {
  /** Absent on the first bar. */
  step?: string;
  label: string;
  operation: 'base' | 'times' | 'plus';
  /** Absent on the first bar where lines have different base rates. */
  figure?: Figure;
  premium: string;
  change: string;
}

export interface ResultRuling {
  id: string;
  title: string;
  text: string;
  toConfirm: boolean;
}

export interface RiskDegree {
  id: string;
  label: string;
  range: string;
  source: string;
  coefficient: Figure;
  grounds: { id: string; label: string; effect: FactorEffect; note?: string }[];
}

/** One filled-in input, in words. */
export interface ResultInput {
  path: string;
  label: string;
  text: string;
  reason?: string;
}

export interface EditionRef {
  product: string;
  edition: string;
  /** SHA-256 of the tariff file, in hex. */
  fingerprint: string;
}

interface ResultBase {
  currency: string;
  lines: ResultLine[];
  /** On a refused quote, the steps that could be worked out all the same. */
  steps: ResultStep[];
  notices: Notice[];
  rulings: ResultRuling[];
  riskDegree?: RiskDegree;
  term?: { start: string; end: string; days: number; months: number };
}

export interface RefusedResult extends ResultBase {
  status: 'refused';
  premium: null;
  tariff?: EditionRef;
}

export interface PricedResult extends ResultBase {
  status: 'rated' | 'referred';
  premium: string;
  tariff: EditionRef;
  term: NonNullable<ResultBase['term']>;
  /** The total of the lines. */
  sumInsured: string;
  /** Over all lines, in percent, before premiums are rounded. */
  rate: Figure;
  /** The product of all the rate's coefficients except the term's. */
  combinedCoefficient: Figure;
  waterfall: WaterfallBar[];
  /** Every input given, except list items that are lines and the checklist, which have places of their own. */
  inputs: ResultInput[];
  roubleEquivalent?: { rate: string; date: string; sumInsured: string; premium: string };
}

export type QuoteResult = RefusedResult | PricedResult;

/** The notice that cover starts before the day of issue, if there is one. */
export function backdating({ notices }: Pick<QuoteResult, 'notices'>): Notice | undefined {
  return notices.find(({ code }) => code === 'backdated');
}
