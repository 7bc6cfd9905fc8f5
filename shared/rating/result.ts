import type { Figure } from '../formats/show-number.ts';
import type { AdjustmentKind, Unit } from '../tariffs/definition.ts';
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
  /** In format 2: its own clause, where the step's does not already give it. */
  source?: string;
  /** The input's path, its permitted range in words, and the underwriter's reason for it. */
  path?: string;
  range?: string;
  reason?: string;
}

export interface ResultStep extends Figure {
  /** For a step of one item of a list that is no line: `drivers.2.age`. */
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
  /** Absent where the line insures no sum. */
  sumInsured?: string;
  /** In percent of the sum insured; rounded as a `Figure` is where `rateFraction` is present. Absent on a line in money. */
  rate?: string;
  rateFraction?: string;
  /** The working of the rate, or of the premium where there is none: `0.4 × 0.7 × 1.2`. */
  formula: string;
  /** In format 2: what that formula takes straight from tables, inputs and parameters. */
  parts?: StepPart[];
  /** In format 2: the item's fields that its label does not give, in words. */
  details?: string;
  source?: string;
  rulings?: string[];
  /** Its sum insured is shared with other lines, and counts once in the total. */
  sharesSum?: true;
  premium: string;
  /** Steps of this line alone, such as one object's base rate. */
  steps: ResultStep[];
}

/** A step on the total. Its value is the minimum, the fee, the factor and so on; `change` is what that came to. */
export interface ResultAdjustment extends ResultStep {
  kind: AdjustmentKind;
  change: string;
  /** The total after it. */
  premium: string;
}

/** The premium as it stands once a step is applied. The first bar is the base rate; the last ends at the premium. */
export interface WaterfallBar {
  /** Absent on the first bar. */
  step?: string;
  label: string;
  operation: 'base' | 'times' | 'plus' | 'money';
  /** Absent where lines or items have no figure in common, and on a step in money. */
  figure?: Figure;
  premium: string;
  change: string;
}

export interface ResultRuling {
  id: string;
  title: string;
  text: string;
  toConfirm: boolean;
  /** Its parameter with the value, in words. */
  value?: string;
  /** The insurer's order or letter that decides it, in words. */
  confirmed?: string;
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

export interface Instalment {
  due: string;
  amount: string;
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
  /** The total of the lines that have one; a shared sum counts once. */
  sumInsured?: string;
  /** Over all lines, in percent, before premiums are rounded. Absent unless every line has a rate. */
  rate?: Figure;
  /** Where any step on the total applies. The lines' premiums and these changes add up to the premium. */
  adjustments?: ResultAdjustment[];
  /** The product of all the rate's coefficients except the term's. */
  combinedCoefficient: Figure;
  waterfall: WaterfallBar[];
  /** Every input given, except list items that are lines and the checklist, which have places of their own. */
  inputs: ResultInput[];
  /** Where the request has `payment`. The parts add up to the premium. */
  schedule?: Instalment[];
  roubleEquivalent?: { rate: string; date: string; sumInsured?: string; premium: string };
}

export type QuoteResult = RefusedResult | PricedResult;

/** The notice that cover starts before the day of issue, if there is one. */
export function backdating({ notices }: Pick<QuoteResult, 'notices'>): Notice | undefined {
  return notices.find(({ code }) => code === 'backdated');
}

/** The notice that the tariff is filed for private persons and the insured is a company, if there is one. */
export function companyNotice({ notices }: Pick<QuoteResult, 'notices'>): Notice | undefined {
  return notices.find(({ code }) => code === 'insured-is-company');
}
