import { BUILT_IN_NAMES, type BuiltIn } from '../../rating/built-ins.ts';
import type { Exact } from '../../rating/exact.ts';
import type { Frame, Item, Value } from '../../rating/frame.ts';
import { reportMissing } from '../../rating/read/conditions.ts';
import type { Expression, Field, Group, List, Step, ValueType } from '../../rating/tariff.ts';

// What a name in a formula stands for.

const FIELD_TYPES = {
  amount: 'number',
  number: 'number',
  choice: 'text',
  choices: 'texts',
  flag: 'flag',
  text: 'text',
  date: 'date',
} as const satisfies Record<Field['definition']['type'], ValueType>;

export function builtInReference(name: BuiltIn): Expression {
  const slot = BUILT_IN_NAMES.indexOf(name);
  const type = name === 'currency' ? 'text' : name === 'start' || name === 'end' ? 'date' : 'number';
  return { kind: 'built-in', name, type, evaluate: (frame) => frame.slots[slot] as Value | undefined };
}

export function fieldReference(field: Field): Expression {
  const { slot, inItem } = field;
  const type = FIELD_TYPES[field.definition.type];
  const evaluate = (frame: Frame): Value | null | undefined => {
    const value = (inItem ? frame.item.slots : frame.slots)[slot] as Value | null | undefined;
    if (value !== null) return value;
    return field.fallback ?? (type === 'number' ? reportMissing(frame, field) : null);
  };
  return { kind: 'field', field, type, options: field.options.length ? field.options : undefined, evaluate };
}

export function stepReference(step: Step): Expression {
  const { slot, inItem, neutral } = step;
  const evaluate = (frame: Frame): Exact | undefined => {
    const value = (inItem ? frame.item.slots : frame.slots)[slot] as Exact | null | undefined;
    return value === null ? neutral : value;
  };
  return { kind: 'step', step, type: 'number', evaluate };
}

export const isNumeric = ({ definition }: Field): boolean => FIELD_TYPES[definition.type] === 'number';

/** The numbers that a group holds: those given, and the defaults of the rest. */
export function groupReference(group: Group): Expression {
  const fields = [...group.fields.values()].filter(isNumeric);
  const evaluate = (frame: Frame): Exact[] | undefined => {
    const numbers: Exact[] = [];
    for (const field of fields) {
      const value = frame.slots[field.slot] as Exact | null | undefined;
      if (value === undefined) return undefined;
      const number = value ?? (field.fallback as Exact | undefined);
      if (number) numbers.push(number);
    }
    return numbers;
  };
  return { kind: 'group', group, type: 'numbers', evaluate };
}

/** One number or choice from every item of a list that has it. */
export function columnReference(list: List, field: Field): Expression {
  const evaluate = (frame: Frame): Value | undefined => {
    const items = frame.slots[list.slot] as Item[] | null | undefined;
    if (items === undefined) return undefined;
    const values: unknown[] = [];
    for (const item of items ?? []) {
      const value = item.slots[field.slot];
      if (value === undefined) return undefined;
      if (value !== null) values.push(value);
      else if (field.fallback !== undefined) values.push(field.fallback);
    }
    return values as Value;
  };
  return {
    kind: 'column',
    list,
    field,
    type: isNumeric(field) ? 'numbers' : 'texts',
    options: field.options,
    evaluate,
  };
}

/** A step's value in every item. Where it does not apply it counts as 1 or 0, as it does in that item's own formulas. */
export function stepColumnReference(list: List, step: Step): Expression {
  const evaluate = (frame: Frame): Value | undefined => {
    const items = frame.slots[list.slot] as Item[] | null | undefined;
    const values = (items ?? []).map(({ slots }) => (slots[step.slot] === null ? step.neutral : slots[step.slot]));
    return items === undefined || values.includes(undefined) ? undefined : (values as Exact[]);
  };
  return { kind: 'step-column', list, step, type: 'numbers', evaluate };
}

/** A list's items for counting: all of them, or those in which a flag is set. */
export function itemsReference(list: List, flag?: Field): Expression {
  const evaluate = (frame: Frame): Value | undefined => {
    const items = frame.slots[list.slot] as Item[] | null | undefined;
    if (items === undefined || (flag && items?.some(({ slots }) => slots[flag.slot] === undefined))) return undefined;
    return (items ?? []).filter(({ slots }) => !flag || slots[flag.slot]).map(({ path }) => path);
  };
  return { kind: 'call', name: 'items', operands: [], about: flag ? [list, flag] : [list], type: 'items', evaluate };
}
