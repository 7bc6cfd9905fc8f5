import { wholeNumber, type Exact } from '../../rating/exact.ts';
import { fault, type Frame } from '../../rating/frame.ts';
import type { Expression, ValueType } from '../../rating/tariff.ts';
import { neededValue } from './lookups.ts';
import type { Site } from './site.ts';

type Evaluate = Expression['evaluate'];
type OnNumbers = (left: Exact, right: Exact, frame: Frame, site: Site) => Exact | boolean | undefined;

const ARITHMETIC = new Map<string, OnNumbers>([
  ['+', (left, right, frame, site) => site.bounded(frame, left.plus(right))],
  ['-', (left, right, frame, site) => site.bounded(frame, left.minus(right))],
  ['*', (left, right, frame, site) => site.bounded(frame, left.times(right))],
  ['/', (left, right, frame, site) => (right.sign ? site.bounded(frame, left.dividedBy(right)) : byZero(frame, site))],
]);

const COMPARISONS = new Map<string, OnNumbers>([
  ['<', (left, right) => left.compare(right) < 0],
  ['<=', (left, right) => left.compare(right) <= 0],
  ['>', (left, right) => left.compare(right) > 0],
  ['>=', (left, right) => left.compare(right) >= 0],
  ['==', (left, right) => left.compare(right) === 0],
  ['!=', (left, right) => left.compare(right) !== 0],
]);

function byZero(frame: Frame, site: Site): undefined {
  return fault(frame, 'division-by-zero', site.blamedPath(frame), () => ({
    ru: 'при этих значениях формула тарифа делит на ноль. Проверьте условия.',
    en: 'with these values the tariff’s formula divides by zero. Check the terms.',
  }));
}

function unsupported(site: Site, operator: string): undefined {
  const known = '+ - * / < <= > >= == != && || ! ?:';
  const text = {
    ru: `Оператор «${operator}» не поддерживается. Допустимы: ${known}`,
    en: `The operator “${operator}” is not supported. Allowed: ${known}`,
  };
  return site.error('syntax-error', text, operator);
}

/** Both sides are always evaluated, so that the faults of each are found. */
function onNumbers(apply: OnNumbers, left: Evaluate, right: Evaluate, site: Site): Evaluate {
  return (frame) => {
    const a = left(frame) as Exact | undefined;
    const b = right(frame) as Exact | undefined;
    return a && b && apply(a, b, frame, site);
  };
}

/** One side that decides is enough, even while the other is unknown. */
function logical(decisive: boolean, left: Evaluate, right: Evaluate): Evaluate {
  return (frame) => {
    const a = left(frame);
    if (a === decisive) return a;
    const b = right(frame);
    return b === decisive || a !== undefined ? b : undefined;
  };
}

function sameness(wanted: boolean, left: Evaluate, right: Evaluate): Evaluate {
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    return a === undefined || b === undefined ? undefined : (a === b) === wanted;
  };
}

/** A date as a number that sorts as it does. */
function inDateOrder(operand: Expression, site: Site): Evaluate {
  const read = neededValue(operand, site);
  return (frame) => {
    const date = read(frame) as string | undefined;
    return date === undefined ? undefined : wholeNumber(Number(date.replaceAll('-', '')));
  };
}

export function compileBinary(
  operator: string,
  left: Expression,
  right: Expression,
  site: Site,
): Expression | undefined {
  const make = (takes: ValueType, type: ValueType, evaluate: Evaluate): Expression | undefined =>
    site.expect(left, [takes], operator) && site.expect(right, [takes], operator)
      ? { kind: 'operator', operator, operands: [left, right], type, evaluate }
      : undefined;

  if (operator === '&&' || operator === '||') {
    return make('flag', 'flag', logical(operator === '||', left.evaluate, right.evaluate));
  }
  if ((operator === '==' || operator === '!=') && (left.type === 'text' || left.type === 'flag')) {
    site.expectOption(right, left.kind === 'literal' ? undefined : left.options);
    site.expectOption(left, right.kind === 'literal' ? undefined : right.options);
    return make(left.type, 'flag', sameness(operator === '==', left.evaluate, right.evaluate));
  }
  const comparison = left.type === 'date' && COMPARISONS.get(operator);
  if (comparison)
    return make('date', 'flag', onNumbers(comparison, inDateOrder(left, site), inDateOrder(right, site), site));
  const apply = ARITHMETIC.get(operator) ?? COMPARISONS.get(operator);
  if (!apply) return unsupported(site, operator);
  return make(
    'number',
    ARITHMETIC.has(operator) ? 'number' : 'flag',
    onNumbers(apply, left.evaluate, right.evaluate, site),
  );
}

export function compileUnary(operator: string, operand: Expression, site: Site): Expression | undefined {
  if (operator !== '-' && operator !== '!') return unsupported(site, operator);
  const type = operator === '-' ? 'number' : 'flag';
  if (!site.expect(operand, [type], operator)) return undefined;
  const evaluate: Evaluate = (frame) => {
    const value = operand.evaluate(frame) as Exact | boolean | undefined;
    return typeof value === 'boolean' ? !value : value?.negated();
  };
  return { kind: 'operator', operator, operands: [operand], type, evaluate };
}

export function compileConditional(
  test: Expression,
  then: Expression,
  otherwise: Expression,
  site: Site,
): Expression | undefined {
  const typed =
    site.expect(test, ['flag'], '?') &&
    site.expect(then, ['number', 'flag', 'text', 'date'], '?') &&
    site.expect(otherwise, [then.type], ':');
  if (!typed) return undefined;
  const evaluate: Evaluate = (frame) => {
    const holds = test.evaluate(frame);
    return holds === undefined ? undefined : (holds ? then : otherwise).evaluate(frame);
  };
  return { kind: 'conditional', test, then, otherwise, type: then.type, evaluate };
}
