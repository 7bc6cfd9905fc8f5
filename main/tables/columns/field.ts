import type { InputDefinition, Unit } from '../../../shared/tariffs/definition.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';

/** Stands for a list item's number in a field's key, path and label. */
export const ITEM = '\ue000';

export type FieldKind =
  'text' | 'inn' | 'date' | 'currency' | 'product' | 'amount' | 'number' | 'choice' | 'choices' | 'flag';

/** Something that a column can hold. */
export interface Field {
  /** The request path without `inputs.`. */
  key: string;
  path: string;
  kind: FieldKind;
  label: Text;
  part: 'general' | 'inputs' | 'reasons' | 'checklist' | 'overrides';
  /** Needed in every row. */
  required?: boolean;
  unit?: Unit;
  /** Each option's id and label; an id may stand again with another label. */
  options?: [id: string, label: Text][];
  /** What else a column may be called. These yield to another field's key or label. */
  synonyms?: string[];
  /** Names that mean it only where no other column does: “Value” for the sum insured. */
  looseNames?: string[];
  /** By option id, the words that clients use. */
  optionSynonyms?: Record<string, string[]>;
  /** What the user has said that unknown words mean, by their folded form: options' ids with commas between, or '' for nothing. */
  answers?: ReadonlyMap<string, string>;
  /** Set on a column of yes and no that stands for some options of a field. */
  ticks?: { field: string; options: string[] };
  /** The list that it belongs to, and once it has a column, the item's number. */
  list?: string;
  item?: number;
  input?: InputDefinition;
  /** Set on a field that does not bear on the price. Its column changes nothing in how the rest of a file is read. */
  passive?: { maxLength: number; help?: Text };
}

export const isRequired = (input: InputDefinition): boolean =>
  !input.optional && !input.when && !('default' in input && input.default);

export function inputField(key: string, input: InputDefinition, more: Partial<Field> = {}): Field {
  return {
    key,
    path: `inputs.${key}`,
    kind: input.type === 'degree' ? 'choice' : (input.type as FieldKind),
    label: input.label,
    part: 'inputs',
    required: input.type !== 'degree' && isRequired(input),
    unit: 'unit' in input ? input.unit : undefined,
    options: 'options' in input ? Object.entries(input.options).map(([id, { label }]) => [id, label]) : undefined,
    input,
    ...more,
  };
}

/** A list's field as it stands in one item. */
export function inItem(field: Field, item: number): Field {
  const numbered = (words: string): string => words.replace(ITEM, String(item));
  const label = inBoth((lang) => numbered(field.label[lang]));
  return {
    ...field,
    key: numbered(field.key),
    path: numbered(field.path),
    label,
    item,
    required: field.required && item === 1,
  };
}
