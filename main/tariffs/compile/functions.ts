import { Exact, wholeNumber } from '../../rating/exact.ts';
import type { Frame } from '../../rating/frame.ts';
import { slotsOf, type Expression, type Input, type ValueType } from '../../rating/tariff.ts';
import type { Site } from './site.ts';

type Evaluate = Expression['evaluate'];

export interface FormulaFunction {
  /** The types that each operand may have; with `repeats`, the last entry serves any number more. */
  takes: ValueType[][];
  repeats?: boolean;
  gives: ValueType;
  compile(operands: Expression[], site: Site): Evaluate;
}

function folding(start: Exact | null, combine: (sofar: Exact, next: Exact) => Exact): FormulaFunction {
  return {
    // Only a function with a starting value has an answer for an empty list.
    takes: [start ? ['number', 'numbers'] : ['number']],
    repeats: true,
    gives: 'number',
    compile: (operands, site) => (frame) => {
      let result: Exact | null | undefined = start;
      for (const operand of operands) {
        const value = operand.evaluate(frame) as Exact | Exact[] | undefined;
        if (!value) result = undefined;
        for (const next of Array.isArray(value) ? value : value ? [value] : []) {
          if (result !== undefined) result = result ? site.bounded(frame, combine(result, next)) : next;
        }
      }
      return result;
    },
  };
}

function rounding(direction: 'ceil' | 'floor'): FormulaFunction {
  return {
    takes: [['number']],
    gives: 'number',
    compile:
      ([operand]) =>
      (frame) =>
        (operand?.evaluate(frame) as Exact | undefined)?.[direction](),
  };
}

function count(operands: Expression[], frame: Frame): Exact | undefined {
  let sum = 0;
  for (const operand of operands) {
    const value = operand.evaluate(frame);
    if (value === undefined) return undefined;
    sum += Array.isArray(value) ? value.length : Number(value);
  }
  return wholeNumber(sum);
}

export const FUNCTIONS = new Map<string, FormulaFunction>([
  ['sum', folding(Exact.ZERO, (sofar, next) => sofar.plus(next))],
  ['product', folding(Exact.ONE, (sofar, next) => sofar.times(next))],
  ['min', folding(null, (sofar, next) => (next.compare(sofar) < 0 ? next : sofar))],
  ['max', folding(null, (sofar, next) => (next.compare(sofar) > 0 ? next : sofar))],
  ['ceil', rounding('ceil')],
  ['floor', rounding('floor')],
  [
    'count',
    {
      takes: [['flag', 'texts', 'numbers', 'items']],
      repeats: true,
      gives: 'number',
      compile: (operands) => (frame) => count(operands, frame),
    },
  ],
  [
    'has',
    {
      takes: [['texts'], ['text']],
      gives: 'flag',
      compile: ([list, option], site) => {
        if (option) site.expectOption(option, list?.options);
        return (frame) => {
          const id = option?.evaluate(frame) as string | undefined;
          return id === undefined ? undefined : (list?.evaluate(frame) as string[] | undefined)?.includes(id);
        };
      },
    },
  ],
]);

export function wrongOperandCount(site: Site, name: string, wanted: number, orMore = false): undefined {
  const text = {
    ru: `Число аргументов «${name}» должно быть ${orMore ? 'не меньше ' : ''}${wanted}.`,
    en: `The number of arguments of “${name}” must be ${orMore ? 'at least ' : ''}${wanted}.`,
  };
  return site.error('type-error', text, name);
}

export function compileCall(
  name: string,
  called: FormulaFunction,
  operands: Expression[],
  site: Site,
): Expression | undefined {
  const { takes, repeats, gives } = called;
  if (operands.length < takes.length || (operands.length > takes.length && !repeats)) {
    return wrongOperandCount(site, name, takes.length, repeats);
  }
  if (!operands.every((operand, at) => site.expect(operand, takes[at] ?? takes.at(-1) ?? [], name))) return undefined;
  return { kind: 'call', name, operands, type: gives, evaluate: called.compile(operands, site) };
}

/** `given(input)` takes the input itself, not its value: a default does not count. */
export function compileGiven(input: Input): Expression {
  const evaluate: Evaluate = (frame) => {
    const value = slotsOf(input, frame)[input.slot];
    return value === undefined ? undefined : value !== null;
  };
  return { kind: 'call', name: 'given', operands: [], about: [input], type: 'flag', evaluate };
}
