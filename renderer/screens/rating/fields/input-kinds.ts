import type { NumberHabits } from '../../../../shared/formats/read-number.ts';
import { textOf } from '../../../../shared/rating/request-paths.ts';
import type { AmountInput, ChoiceInput, InputDefinition, NumberInput } from '../../../../shared/tariffs/definition.ts';
import { LONG_CHOICE } from '../../../../shared/tariffs/keywords.ts';

/** A coefficient that the underwriter chooses: it takes a reason and can be solved for a target premium. */
export function isDiscretionary(input: InputDefinition): input is NumberInput {
  return input.type === 'number' && input.unit === 'coefficient' && input.oneOf === undefined;
}

/** `1,500` is one and a half as a coefficient or a percentage, but could be fifteen hundred kilometres. */
export function habitsOf(input: AmountInput | NumberInput, currency?: string): NumberHabits {
  if (input.type === 'amount' || input.unit === 'amount') return { ambiguousMarks: ',.', currency };
  return ['coefficient', 'percent', 'points'].includes(input.unit) ? {} : { ambiguousMarks: ',.' };
}

/** Too many options to list: it is searched by typing. */
export function isLong(input: InputDefinition): boolean {
  return 'options' in input && Object.keys(input.options).length > LONG_CHOICE;
}

/** The options that a choice stands at, its default included. */
export function chosenIn(value: unknown, input: ChoiceInput): string[] {
  const given = [value].flat().map(textOf).filter(Boolean);
  const fallback = input.default ?? (input.optional && input.type === 'choice' ? input.nothing : undefined);
  return given.length === 0 && fallback ? [fallback] : [...new Set(given)];
}

/** A spreadsheet's row may say yes in words. */
export function isYes(value: unknown): boolean {
  return value === true || /^(yes|true|да)$/i.test(textOf(value).trim());
}
