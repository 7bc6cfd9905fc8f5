import type { EditionRef } from '../../shared/rating/result.ts';
import type {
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
import type { BuiltIn } from './built-ins.ts';
import type { Exact } from './exact.ts';
import type { Frame, Value } from './frame.ts';
import type { Interval } from './interval.ts';
import type { Table } from './table.ts';

// A tariff as compiled: what the engine runs.

export type ValueType = 'number' | 'text' | 'flag' | 'numbers' | 'texts';

/** A formula: a closure to run, and its tree, from which the working is put into words. */
export type Expression = {
  type: ValueType;
  /** `null` only for an optional choice or text that is not given. */
  evaluate: (frame: Frame) => Value | null | undefined;
  /** For a choice, the ids that it can hold. */
  options?: readonly string[];
} & (
  | { kind: 'literal' }
  | { kind: 'built-in'; name: BuiltIn }
  | { kind: 'parameter'; definition: ParameterDefinition }
  | { kind: 'field'; field: Field }
  | { kind: 'step'; step: Step }
  | { kind: 'group'; group: Group }
  | { kind: 'column'; list: List; field: Field }
  | { kind: 'lookup'; table: Table; operands: Expression[] }
  | { kind: 'call'; name: string; operands: Expression[] }
  | { kind: 'operator'; operator: string; operands: Expression[] }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
);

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
  when?: Expression;
  cases: { when?: Expression; formula: Expression; definition: StepCase }[];
  /** The range to which its value is held. */
  bounds?: Interval;
  /** What formulas see while the step does not apply; its slot then holds `null`. */
  neutral: Exact;
}

export interface Line {
  definition: LineDefinition;
  list?: List;
  /** In the order of evaluation. */
  steps: Step[];
  sumInsured: Expression;
  rate: Expression;
}

export interface Rule {
  code: string;
  definition: RuleDefinition;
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
  /** A frame's slots before a request is read. */
  blankSlots: null[];
  /** Where `option` stands while a figure is worked out for the form. */
  optionSlot: number;
  /** In the file's order. */
  steps: Map<string, Step>;
  evaluationOrder: Step[];
  degree?: { input: Degree; step: Step };
  lines: Line[];
  rules: Rule[];
  rulingConditions: Map<string, Expression>;
  derivationConditions: Map<string, Expression>;
}

export function pathOf(input: Input, frame: Frame): string {
  return input.inItem ? `${frame.item.path}.${input.id}` : input.path;
}

export function slotsOf(holder: Input | Step, frame: Frame): Frame['slots'] {
  return holder.inItem ? frame.item.slots : frame.slots;
}
