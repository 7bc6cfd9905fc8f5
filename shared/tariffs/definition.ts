import type { QuoteRequest } from '../rating/request.ts';
import type { Text } from '../wording/text.ts';

// A tariff file as read. Every number is the text that the file gives; a range is written `[0.8, 2.0]`, `(0, 1]`, `[1, )`.

export const UNITS = ['coefficient', 'percent', 'points', 'amount', 'number', 'days', 'weeks', 'months', 'km'] as const;
export type Unit = (typeof UNITS)[number];

/** What stands in a cell for which the document gives no figure. */
export const BLANK_CELL = '-';

export interface OptionDefinition {
  label: Text;
  help?: Text;
  /** Formula: while it is false, the option may not be chosen. */
  when?: string;
  /** Completes "allowed only …". */
  only?: Text;
}

interface InputBase {
  label: Text;
  help?: Text;
  source?: Text;
  /** Top-level inputs only: the form section. */
  section?: string;
  /** An input is required unless it is optional or has a default. */
  optional?: boolean;
  /** Formula: makes an optional input required while it is true. */
  requiredWhen?: string;
  /** Formula: while it is false, the input is hidden on the form and refused in a request. */
  when?: string;
  /** Completes "applies only …" where `when` is false. */
  only?: Text;
}

export interface AmountInput extends InputBase {
  type: 'amount';
}

export interface NumberInput extends InputBase {
  type: 'number';
  /** `coefficient` makes it discretionary: it takes a reason and can be solved for a target premium. */
  unit: Unit;
  range?: string;
  whole?: boolean;
  /** A table whose row keys are the only values allowed. The form offers them as a choice. */
  oneOf?: string;
  default?: string;
  /** The value that counts as not given. */
  nothing?: string;
}

export interface ChoiceInput extends InputBase {
  type: 'choice' | 'choices';
  options: Record<string, OptionDefinition>;
  /** Formula over `option`: the rate or coefficient that the form shows beside each option. */
  figure?: string;
  figureUnit?: Unit;
  default?: string;
  nothing?: string;
}

export interface FlagInput extends InputBase {
  type: 'flag';
  /** Formula: what a yes is worth, for the form. */
  figure?: string;
  figureUnit?: Unit;
}

export interface TextInput extends InputBase {
  type: 'text';
}

/** Names the band in which a step's value falls. If the request names one too, they must agree. */
export interface DegreeInput extends InputBase {
  type: 'degree';
  /** The step that is graded, and the input to blame when it falls in no band. */
  of: string;
  field: string;
  /** The checklist that holds the grounds. */
  grounds?: string;
  ruling?: string;
  options: Record<string, { label: Text; range: string }>;
}

export interface ChecklistInput extends InputBase {
  type: 'checklist';
  items: Record<string, { label: Text; help?: Text; source?: Text }>;
}

export type FieldDefinition = AmountInput | NumberInput | ChoiceInput | FlagInput | TextInput;

export interface GroupInput extends InputBase {
  type: 'group';
  fields: Record<string, FieldDefinition>;
}

export interface ListInput extends InputBase {
  type: 'list';
  /** What one item is called. */
  item: Text;
  fields: Record<string, FieldDefinition>;
  /** A choice field whose value may stand in one item only. */
  unique?: string;
}

export type InputDefinition = FieldDefinition | DegreeInput | ChecklistInput | GroupInput | ListInput;

export const MATCHES = ['exact', 'next-larger', 'next-smaller', 'interval', 'interval-or-next'] as const;
export type Match = (typeof MATCHES)[number];

export interface AxisDefinition {
  label: Text;
  /** `interval-or-next` lets a value in a gap take the next higher interval. */
  match: Match;
  /** The choice input (`risks`, `objects.perils`) whose options are the keys. Without it, keys are numbers or ranges. */
  options?: string;
  /** Lets a value above the last key take that key. */
  beyond?: 'last';
  /** Bears on the price when a neighbouring key is taken. */
  ruling?: string;
}

/** A remark on some cells: those in the listed rows and columns, or in all where a list is absent. */
export interface CellNote {
  rows?: string[];
  columns?: string[];
  ruling?: string;
  notice?: { code: string; message: Text };
}

export interface TableDefinition {
  label: Text;
  source: Text;
  unit: Unit;
  row: AxisDefinition;
  column?: AxisDefinition & { keys: string[] };
  /** One cell a row, or one for each column key. */
  rows: Record<string, string | string[]>;
  notes?: CellNote[];
}

export interface ParameterDefinition {
  label: Text;
  source: Text;
  value: string;
  unit: Unit;
  ruling?: string;
}

export interface StepCase {
  /** Formula. The first case that holds is used; the last has no condition. */
  when?: string;
  formula: string;
  source?: Text;
  ruling?: string;
}

export interface StepDefinition {
  label: Text;
  source: Text;
  unit: Unit;
  /** How the step enters a line's rate, for the waterfall. A base rate or an intermediate figure has no role. */
  role?: 'factor' | 'addend';
  /** Formula: while it is false, the step is not shown and counts as 1 (a coefficient) or 0 (anything else). */
  when?: string;
  /** Exactly one of `formula` and `cases`. */
  formula?: string;
  cases?: StepCase[];
  ruling?: string;
  /** A range with closed ends. A value beyond it is held to the nearer end. */
  range?: string;
  /** Open to an override. */
  override?: boolean;
  /** The path to blame when a table lacks a figure that the step itself worked out. */
  field?: string;
}

export interface LineDefinition {
  /** A list input: one line for each item, whose fields the formulas below can name. */
  each?: string;
  /** Without `each`, the line's label. With it, items are labelled by their text and choice fields. */
  label?: Text;
  steps?: Record<string, StepDefinition>;
  /** Formulas. */
  sumInsured: string;
  rate: string;
}

export interface RuleDefinition {
  /** Formula. */
  when: string;
  action: 'refuse' | 'refer' | 'inform';
  /** The path of the field concerned, such as `inputs.pml` or `end`. */
  field: string;
  /** `{formula}` in it is replaced by the formula's value. */
  message: Text;
  source?: Text;
  ruling?: string;
  /** A step whose override lifts the rule. */
  unlessOverridden?: string;
}

export interface RulingDefinition {
  title: Text;
  text: Text;
  source?: Text;
  /** The insurer should confirm it. */
  toConfirm?: boolean;
  /** Formula: the ruling bears on the price while it is true, besides wherever a step, cell or rule names it. */
  when?: string;
}

/** The grounds for one base rate by Methodology I, with the figures that the document prints. */
export interface DerivationDefinition {
  label: Text;
  source: Text;
  /** Formula: the quotes whose sheets show it. Absent means all. */
  when?: string;
  contracts: string;
  probability: string;
  severity: string;
  guarantee: string;
  /** In percent. */
  loading: string;
  printed: { base: string; riskLoading: string; net: string; gross: string };
}

export interface ExampleDefinition {
  name: string | Text;
  request: Omit<QuoteRequest, 'product'>;
  expect: { status: 'rated' | 'referred' | 'refused'; premium?: string };
}

export interface TariffDefinition {
  format: '1';
  product: string;
  edition: string;
  /** The first start date that this edition prices. Absent means any. */
  effectiveFrom?: string;
  title: Text;
  summary: Text;
  /** The filed document. */
  document: Text;
  /** What the rates assume; printed on every sheet. */
  basis?: Text;
  /** In the form's order. */
  sections: Record<string, { label: Text }>;
  inputs: Record<string, InputDefinition>;
  parameters?: Record<string, ParameterDefinition>;
  tables?: Record<string, TableDefinition>;
  steps: Record<string, StepDefinition>;
  lines: LineDefinition[];
  /** A rule's id is its notice's code. */
  rules?: Record<string, RuleDefinition>;
  rulings?: Record<string, RulingDefinition>;
  derivations?: Record<string, DerivationDefinition>;
  examples?: ExampleDefinition[];
}
