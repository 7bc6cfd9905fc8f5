import type { Unit } from '../../../../shared/tariffs/definition.ts';
import type { Text } from '../../../../shared/wording/text.ts';
import type { Exact } from '../../../rating/exact.ts';
import { operandsOf } from '../../../rating/formula-tree.ts';
import { chargesPercent } from '../../../rating/look-up.ts';
import { newFrame } from '../../../rating/rate.ts';
import type { Expression, Step, Tariff } from '../../../rating/tariff.ts';

// What the parts of a formula stand for.

const keys = new WeakMap<object, string>();
let things = 0;

function thingKey(thing: object): string {
  if (!keys.has(thing)) keys.set(thing, `#${things++}`);
  return keys.get(thing) ?? '';
}

/** The number that a part is whatever the request, in plain digits. */
export function constantOf(part: Expression): string | undefined {
  const isScaleEnd = part.kind === 'call' && part.about !== undefined && part.type === 'number';
  const isFixed = part.kind === 'parameter' || isScaleEnd || (part.kind === 'literal' && part.type === 'number');
  return isFixed ? (part.evaluate(newFrame()) as Exact).toFigure().value : undefined;
}

export const literalOf = (part: Expression): string | undefined =>
  part.kind === 'literal' ? constantOf(part) : undefined;

function headOf(part: Expression): string {
  switch (part.kind) {
    case 'literal':
      return constantOf(part) ?? JSON.stringify(part.evaluate(newFrame()));
    case 'parameter':
      return part.id;
    case 'field':
    case 'column':
      return thingKey(part.field);
    case 'step':
    case 'step-column':
      return thingKey(part.step);
    case 'group':
      return thingKey(part.group);
    case 'lookup':
      return part.table.id;
    case 'call':
      return callKey(part.name, part.about);
    case 'built-in':
      return part.name;
    case 'operator':
      return part.operator;
    case 'conditional':
      return '';
  }
}

export const callKey = (name: string, about: object[] = []): string => name + about.map(thingKey).join('');

export const composedKey = (kind: Expression['kind'], head: string, operands: Expression[] = []): string =>
  `${kind} ${head}(${operands.map(keyOf).join()})`;

/** The same for two parts that are written alike and name the same things. */
export function keyOf(part: Expression): string {
  if (!keys.has(part)) keys.set(part, composedKey(part.kind, headOf(part), operandsOf(part)));
  return keys.get(part) ?? '';
}

/** The input, parameter, step or table that a part names. */
export function namedBy(part: Expression): { label: Text; unit?: Unit } | undefined {
  if (part.kind === 'parameter') return part.definition;
  if (part.kind === 'group') return part.group.definition;
  if ('step' in part) return part.step.definition;
  if (part.kind === 'lookup') {
    const { label, unit } = part.table.definition;
    return { label, unit: chargesPercent(part.table) ? 'amount' : unit };
  }
  if (!('field' in part)) return undefined;
  const { definition } = part.field;
  return definition.type === 'amount' ? { label: definition.label, unit: 'amount' } : definition;
}

/** Each after those that it names. */
export function allSteps({ evaluationOrder, lines, adjustments }: Tariff): Step[] {
  return [...evaluationOrder, ...lines.flatMap(({ steps }) => steps), ...adjustments.map(({ step }) => step)];
}

export function isOperator<Sign extends string>(
  part: Expression,
  ...signs: Sign[]
): part is Expression & { kind: 'operator'; operator: Sign } {
  return part.kind === 'operator' && signs.some((sign) => sign === part.operator);
}

export function isCall<Name extends string>(
  part: Expression,
  ...names: Name[]
): part is Expression & { kind: 'call'; name: Name } {
  return part.kind === 'call' && names.some((name) => name === part.name);
}
