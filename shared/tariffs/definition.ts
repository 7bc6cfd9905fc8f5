import type { z } from 'zod';
import type { tariffSchema } from './tariff-schema.ts';

// Names for the parts of a tariff file as read. The schema declares them, and says what each key means.

type Entry<Section extends Record<string, unknown> | undefined> = NonNullable<Section>[string];
type Item<List extends unknown[] | undefined> = NonNullable<List>[number];

export type TariffDefinition = z.output<typeof tariffSchema>;

export type InputDefinition = Entry<TariffDefinition['inputs']>;
export type AmountInput = Extract<InputDefinition, { type: 'amount' }>;
export type NumberInput = Extract<InputDefinition, { type: 'number' }>;
export type ChoiceInput = Extract<InputDefinition, { type: 'choice' | 'choices' }>;
export type DegreeInput = Extract<InputDefinition, { type: 'degree' }>;
export type ChecklistInput = Extract<InputDefinition, { type: 'checklist' }>;
export type GroupInput = Extract<InputDefinition, { type: 'group' }>;
export type ListInput = Extract<InputDefinition, { type: 'list' }>;
export type FieldDefinition = Entry<GroupInput['fields']>;
export type Unit = NumberInput['unit'];

export type TableDefinition = Entry<TariffDefinition['tables']>;
export type AxisDefinition = TableDefinition['row'];
export type Match = AxisDefinition['match'];
export type CellNote = Item<TableDefinition['notes']>;

export type ParameterDefinition = Entry<TariffDefinition['parameters']>;
export type StepDefinition = Entry<TariffDefinition['steps']>;
export type StepCase = Item<StepDefinition['cases']>;
export type LineDefinition = Item<TariffDefinition['lines']>;
export type AdjustmentDefinition = Entry<TariffDefinition['total']>;
export type AdjustmentKind = AdjustmentDefinition['kind'];
export type RulingDefinition = Entry<TariffDefinition['rulings']>;
export type RuleDefinition = Entry<TariffDefinition['rules']>;
export type DerivationDefinition = Entry<TariffDefinition['derivations']>;
export type ExampleDefinition = Item<TariffDefinition['examples']>;
