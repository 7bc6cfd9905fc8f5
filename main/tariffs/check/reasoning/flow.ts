import { blendsCells } from '../../../../shared/tariffs/table-keys.ts';
import { operandsOf } from '../../../rating/formula-tree.ts';
import type { Expression, Step, Tariff } from '../../../rating/tariff.ts';
import { isCall, isOperator } from './terms.ts';

/** A part whose value goes into a price, and how it gets there. */
export interface Share {
  part: Expression;
  /** It is a term of some sum. */
  added: boolean;
  /** It is taken away, or added to a plain number: a discount or a loading. */
  relative: boolean;
}

const limitsOf = ({ limits }: Step): Expression[] => [limits?.min ?? [], limits?.max ?? []].flat();

function sharesWithin({ part, added, relative }: Share): Share[] {
  const passing = (parts: Expression[]): Share[] => parts.map((inner) => ({ part: inner, added, relative }));
  if ('step' in part) return passing([...part.step.cases.map(({ formula }) => formula), ...limitsOf(part.step)]);
  if (part.kind === 'conditional') return passing([part.then, part.otherwise]);
  const operands = operandsOf(part);
  if (part.kind === 'lookup') {
    const { row, column } = part.table.definition;
    return [row, column].some(blendsCells) ? operands.map((key) => ({ part: key, added: true, relative: true })) : [];
  }
  const isSum = isOperator(part, '+') || isCall(part, 'sum');
  const isBesideNumber = isSum && operands.some(({ kind }) => kind === 'literal');
  return operands.map((operand, at) => ({
    part: operand,
    added: added || isSum || (isCall(part, 'power', 'round') && at > 0),
    relative: relative || isBesideNumber || (isOperator(part, '-') && at === operands.length - 1),
  }));
}

/** All that some formulas are made of, through steps too. What only picks a case or a row is not in it. */
export function sharesOf(formulas: Expression[]): Share[] {
  const shares = formulas.map((part) => ({ part, added: false, relative: false }));
  const entered = new Map<Step, Set<string>>();
  // The list grows as it is read.
  for (const share of shares) {
    if ('step' in share.part) {
      const ways = entered.get(share.part.step) ?? new Set();
      const way = `${share.added} ${share.relative}`;
      if (ways.has(way)) continue;
      entered.set(share.part.step, ways.add(way));
    }
    shares.push(...sharesWithin(share));
  }
  return shares;
}

const formulasOf = (step: Step): Expression[] => [
  ...[step.when ?? []].flat(),
  ...step.cases.flatMap(({ when, formula }) => (when ? [when, formula] : formula)),
  ...limitsOf(step),
];

/** Every part that the premium depends on in any way. */
export function bearingOnPremium({ lines, adjustments }: Tariff): Set<Expression> {
  const parts = new Set([
    ...lines.flatMap(({ when, sumInsured, price }) => [when ?? [], sumInsured ?? [], price].flat()),
    ...adjustments.flatMap(({ step }) => formulasOf(step)),
  ]);
  for (const part of parts) {
    for (const inner of 'step' in part ? formulasOf(part.step) : operandsOf(part)) parts.add(inner);
  }
  return parts;
}
