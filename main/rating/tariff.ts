import type { EditionRef } from '../../shared/rating/result.ts';
import type {
  AdjustmentKind,
  ChecklistInput,
  DegreeInput,
  FieldDefinition,
  GroupInput,
  LineDefinition,
  ListInput,
  ParameterDefinition,
  RuleDefinition,
  StepCase,
  StepDefinition,
  TariffDefinition,
} from '../../shared/tariffs/definition.ts';
import type { TariffPath, TariffProblem } from '../../shared/tariffs/tariff-finding.ts';
import type { Lang } from '../../shared/wording/text.ts';
import type { BuiltIn } from './built-ins.ts';
import type { Exact } from './exact.ts';
import type { Frame, Item, Value } from './frame.ts';
import type { Interval } from './interval.ts';
import type { Table } from './table.ts';

// A tariff as compiled: what the engine runs.

/** A `date` is an ISO string. `items` can only be counted. */
export type ValueType = 'number' | 'text' | 'flag' | 'date' | 'numbers' | 'texts' | 'items';

/**
 * A formula: a closure to run, and its tree, from which the working is put into words. A call that takes a thing
 * itself and not its value, as `given` does, has it in `about`.
 */
export type Expression = {
  type: ValueType;
  /** `null` only for an optional choice or text that is not given. */
  evaluate: (frame: Frame) => Value | null | undefined;
  /** For a choice, the ids that it can hold. */
  options?: readonly string[];
} & (
  | { kind: 'literal' }
  | { kind: 'built-in'; name: BuiltIn }
  | { kind: 'parameter'; id: string; definition: ParameterDefinition }
  | { kind: 'field'; field: Field }
  | { kind: 'step'; step: Step }
  | { kind: 'group'; group: Group }
  | { kind: 'column'; list: List; field: Field }
  | { kind: 'step-column'; list: List; step: Step }
  | { kind: 'lookup'; table: Table; operands: Expression[] }
  | { kind: 'call'; name: string; operands: Expression[]; about?: (Input | Table)[] }
  | { kind: 'operator'; operator: string; operands: Expression[] }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
);

/** A whole formula, as the file has it. */
export interface Formula {
  path: TariffPath;
  written: string;
  expression: Expression;
}

/** Formulas for the least and the greatest value. */
export interface Limits {
  min?: Expression;
  max?: Expression;
}

interface InputBase {
  id: string;
  /** For a field of a list's items, just its id. */
  path: string;
  slot: number;
  inItem: boolean;
  required: boolean;
  when?: Expression;
  requiredWhen?: Expression;
}

export interface Field extends InputBase {
  kind: 'field';
  definition: FieldDefinition;
  interval?: Interval;
  limits?: Limits;
  /** A number that is typed as money is, so that `1,500` is never taken for one and a half. */
  isMoney: boolean;
  /** The table whose rows are the values allowed. */
  listed?: Table;
  /** Option ids, in the tariff's order. */
  options: string[];
  optionConditions: Map<string, Expression>;
  figure?: Expression;
  nothing?: Exact | string;
  /** What a formula sees where it is not given. */
  fallback?: Value;
}

export interface Group extends InputBase {
  kind: 'group';
  definition: GroupInput;
  fields: Map<string, Field>;
}

export interface List extends InputBase {
  kind: 'list';
  definition: ListInput;
  fields: Map<string, Field>;
}

export interface Degree extends InputBase {
  kind: 'degree';
  definition: DegreeInput;
  bands: Map<string, Interval>;
}

export interface Factors extends InputBase {
  kind: 'checklist';
  definition: ChecklistInput;
}

export type Input = Field | Group | List | Degree | Factors;

export interface Step {
  id: string;
  definition: StepDefinition;
  slot: number;
  inItem: boolean;
  /** Set on a step with `each`. A line's own steps are worked out with the line. */
  list?: List;
  when?: Expression;
  cases: { when?: Expression; formula: Expression; definition: StepCase }[];
  /** The range to which its value is held. */
  bounds?: Interval;
  limits?: Limits;
  /** Decimals to which it is rounded. */
  places?: number;
  /** What formulas see while the step does not apply; its slot then holds `null`. */
  neutral: Exact;
}

export interface Line {
  definition: LineDefinition;
  list?: List;
  when?: Expression;
  /** In the order of evaluation. */
  steps: Step[];
  sumInsured?: Expression;
  /** The rate in percent, or with `inMoney` the premium. */
  price: Expression;
  inMoney: boolean;
}

export interface Adjustment {
  kind: AdjustmentKind;
  step: Step;
}

export interface Rule {
  code: string;
  definition: RuleDefinition;
  list?: List;
  when: Expression;
  /** By the text between a message's braces. */
  placeholders: Map<string, Expression>;
}

export interface Tariff {
  definition: TariffDefinition;
  /** The file's text, which a sheet embeds. */
  source: string;
  ref: EditionRef;
  inputs: Map<string, Input>;
  /** The inputs that have a condition or are required, or have such a field. */
  checkedInputs: Input[];
  /** The fields that have `limits`, each with the list that it is in. */
  limitedFields: { field: Field; holder: Input }[];
  /** A frame's slots before a request is read. */
  blankSlots: null[];
  /** Where `option` stands while a figure is worked out for the form. */
  optionSlot: number;
  /** In the file's order. */
  steps: Map<string, Step>;
  evaluationOrder: Step[];
  degree?: { input: Degree; step: Step };
  lines: Line[];
  adjustments: Adjustment[];
  rules: Rule[];
  /** Those that read the premium, and so come last. */
  premiumRules: Rule[];
  rulingConditions: Map<string, Expression>;
  derivationConditions: Map<string, Expression>;
  formulas: Formula[];
  /** Where a figure is read otherwise than it was likely meant. Such a file prices, but can no longer be installed. */
  misreadings: TariffProblem[];
}

export function pathOf(input: Input, frame: Frame): string {
  return input.inItem ? `${frame.item.path}.${input.id}` : input.path;
}

export function slotsOf(holder: Input | Step, frame: Frame): Frame['slots'] {
  return holder.inItem ? frame.item.slots : frame.slots;
}

/** None where the list is empty or at fault. */
export function itemsOf(list: List, frame: Frame): Item[] {
  return (frame.slots[list.slot] as Item[] | null | undefined) ?? [];
}

/** `Водитель 2`, with the item's name after it if it has one. */
export function itemName({ definition, fields }: List, item: Item, lang: Lang): string {
  const naming = [...fields.values()].find((field) => field.definition.type === 'text');
  const name = naming && item.slots[naming.slot];
  const numbered = `${definition.item[lang]} ${item.path.split('.').at(-1)}`;
  return typeof name === 'string' ? `${numbered} (${name})` : numbered;
}
