import type { TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import { ownCurrency } from '../../../../shared/tariffs/traits.ts';
import type { Expression, Field } from '../../../rating/tariff.ts';
import type { Effort } from './effort.ts';
import { ABOVE_ZERO, ANY, both, negated, plus, point, ZERO_OR_MORE, type Span } from './span.ts';
import { callKey, composedKey, isOperator, keyOf } from './terms.ts';

/** What is known at some place in a formula, by a part's key: a number's span, a condition's truth, a choice's option. */
export type Facts = ReadonlyMap<string, Span | boolean | string>;

export interface Judge {
  effort: Effort;
  spanOf: (part: Expression, facts: Facts) => Span;
}

/** Past this a condition teaches nothing, so that the work stays bounded. */
const MOST_SITUATIONS = 32;

/** What is left of `left − right` where a comparison holds, and where it does not. */
const DIFFERENCES: Record<string, [Span, Span]> = {
  '>': [ABOVE_ZERO, negated(ZERO_OR_MORE)],
  '>=': [ZERO_OR_MORE, negated(ABOVE_ZERO)],
  '<': [negated(ABOVE_ZERO), ZERO_OR_MORE],
  '<=': [negated(ZERO_OR_MORE), ABOVE_ZERO],
  '==': [point('0'), { ...ANY, notZero: true }],
  '!=': [{ ...ANY, notZero: true }, point('0')],
};

export function firstFacts(definition: TariffDefinition): Facts {
  const currency = ownCurrency(definition);
  return new Map(currency ? [[composedKey('built-in', 'currency'), currency]] : []);
}

export function knownSpan(facts: Facts, key: string): Span {
  const known = facts.get(key);
  return typeof known === 'object' ? known : ANY;
}

export const isGiven = (field: Field, facts: Facts): boolean =>
  (field.required && !field.when) || facts.get(composedKey('call', callKey('given', [field]))) === true;

export function mayBeOption(choice: Expression, id: string, facts: Facts): boolean {
  const chosen = facts.get(keyOf(choice));
  if (chosen !== undefined) return chosen === id;
  if (choice.kind === 'field' && choice.field.nothing === id && !choice.field.required && isGiven(choice.field, facts))
    return false;
  return facts.get(`${keyOf(choice)} is ${id}`) !== false;
}

function assumeOption(facts: Facts, choice: Expression, id: string, holds: boolean): Facts[] {
  if (holds) return mayBeOption(choice, id, facts) ? [new Map(facts).set(keyOf(choice), id)] : [];
  if (facts.get(keyOf(choice)) === id) return [];
  const next = new Map(facts).set(`${keyOf(choice)} is ${id}`, false);
  const mayBeAbsent = choice.kind === 'field' && choice.field.fallback === undefined && !isGiven(choice.field, facts);
  return mayBeAbsent || (choice.options?.some((other) => mayBeOption(choice, other, next)) ?? true) ? [next] : [];
}

function assumeDifference(facts: Facts, left: Expression, right: Expression, wanted: Span, judge: Judge): Facts[] {
  const [a, b] = [judge.spanOf(left, facts), judge.spanOf(right, facts)];
  const key = composedKey('operator', '-', [left, right]);
  const possible = both(plus(a, negated(b)), knownSpan(facts, key));
  const gap = possible && both(possible, wanted);
  if (!gap) return [];
  // Adding 0 would lose the knowledge that a side is not 0.
  const shifted = (by: Span, span: Span): Span => (by.low.at.isZero() && by.high.at.isZero() ? span : plus(by, span));
  const [nextA, nextB] = [both(a, shifted(b, gap)), both(b, shifted(a, negated(gap)))];
  if (!nextA || !nextB) return [];
  const mirror = composedKey('operator', '-', [right, left]);
  return [new Map(facts).set(key, gap).set(mirror, negated(gap)).set(keyOf(left), nextA).set(keyOf(right), nextB)];
}

function assumeSimple(facts: Facts, condition: Expression, holds: boolean, judge: Judge): Facts[] {
  judge.effort.spendOn(facts);
  const [left, right] = condition.kind === 'operator' ? condition.operands : [];
  if (condition.kind === 'operator' && left && right) {
    const wanted = DIFFERENCES[condition.operator]?.[holds ? 0 : 1];
    if (wanted && left.type === 'number') return assumeDifference(facts, left, right, wanted, judge);
    const [choice, literal] = left.kind === 'literal' ? [right, left] : [left, right];
    const id = literal.kind === 'literal' ? literal.options?.[0] : undefined;
    if (id !== undefined) return assumeOption(facts, choice, id, holds === (condition.operator === '=='));
  }
  const key = keyOf(condition);
  const known = condition.kind === 'literal' ? key === composedKey('literal', 'true') : facts.get(key);
  return known === !holds ? [] : [new Map(facts).set(key, holds)];
}

/** The situations that are left once a condition holds, or fails. None means that it cannot. */
export function assume(situations: Facts[], condition: Expression, holds: boolean, judge: Judge): Facts[] {
  if (!isOperator(condition, '!', '&&', '||'))
    return situations.flatMap((facts) => assumeSimple(facts, condition, holds, judge));
  const { operator, operands } = condition;
  if (operator === '!' || (operator === '&&') === holds) {
    const each = operator === '!' ? !holds : holds;
    return operands.reduce((left, operand) => assume(left, operand, each, judge), situations);
  }
  const found = operands.flatMap((operand) => assume(situations, operand, holds, judge));
  return found.length > MOST_SITUATIONS ? situations : found;
}
