import type { TariffPath } from '../../../../shared/tariffs/tariff-finding.ts';
import { operandsOf } from '../../../rating/formula-tree.ts';
import type { Expression, Formula, Step, Tariff } from '../../../rating/tariff.ts';
import type { Facts } from './facts.ts';
import { isOperator } from './terms.ts';
import { Values } from './values.ts';

/** A part of a formula, with the situations in which it is worked out. */
export interface Visit {
  part: Expression;
  formula: Formula;
  situations: Facts[];
}

/** A condition that cannot hold, a last case to which the others leave nothing, or a branch of `?:` never taken. */
export interface DeadEnd {
  kind: 'condition' | 'case' | 'branch';
  formula: Formula;
}

/** Beside an option or in a message, a figure that cannot be worked out is only left out. */
export const isOnlyShown = (path: TariffPath): boolean =>
  path.at(-1) === 'figure' || (path[0] === 'rules' && path[2] === 'message');

/** Goes through every formula as pricing would, for all requests at once. */
export class Survey {
  readonly values: Values;
  readonly visits: Visit[] = [];
  readonly deadEnds: DeadEnd[] = [];
  readonly #waiting: Map<Expression, Formula>;

  constructor(tariff: Tariff) {
    this.values = new Values(tariff);
    this.#waiting = new Map(tariff.formulas.map((formula) => [formula.expression, formula]));
    const { atFirst } = this.values;
    for (const step of tariff.evaluationOrder) this.#step(step, atFirst);
    for (const { when, steps, sumInsured, price } of tariff.lines) {
      const situations = this.#enter(when, atFirst);
      for (const step of steps) this.#step(step, situations);
      for (const formula of [sumInsured, price]) this.#formula(formula, situations);
    }
    for (const { step } of tariff.adjustments) this.#step(step, atFirst);
    for (const { when } of [...tariff.rules, ...tariff.premiumRules]) this.#enter(when, atFirst);
    for (const { path, expression } of this.#waiting.values())
      if (!isOnlyShown(path)) this.#formula(expression, atFirst);
  }

  #formula(expression: Expression | undefined, situations: Facts[]): Formula | undefined {
    const formula = expression && this.#waiting.get(expression);
    if (!formula) return undefined;
    this.#waiting.delete(formula.expression);
    this.#visit(formula.expression, formula, situations);
    return formula;
  }

  #enter(when: Expression | undefined, situations: Facts[], kind: DeadEnd['kind'] = 'condition'): Facts[] {
    const formula = this.#formula(when, situations);
    const inside = this.values.assume(situations, when);
    if (formula && situations.length > 0 && inside.length === 0) this.deadEnds.push({ kind, formula });
    return inside;
  }

  #step({ when, cases, limits }: Step, situations: Facts[]): void {
    const applying = this.#enter(when, situations);
    let left = applying;
    for (const one of cases) {
      const isPassedOver = applying.length > 0 && left.length === 0;
      const formula = this.#formula(one.formula, this.#enter(one.when, left, 'case'));
      if (formula && isPassedOver) this.deadEnds.push({ kind: 'case', formula });
      left = this.values.assume(left, one.when, false);
    }
    for (const limit of [limits?.min, limits?.max]) this.#formula(limit, applying);
  }

  #visit(part: Expression, formula: Formula, situations: Facts[]): void {
    if (situations.length === 0) return;
    this.visits.push({ part, formula, situations });
    const [first, ...others] = operandsOf(part);
    if (!first) return;
    this.#visit(first, formula, situations);
    for (const [at, operand] of others.entries()) {
      const isBranch = part.kind === 'conditional';
      const holds = isBranch ? at === 0 : isOperator(part, '&&');
      const inside =
        isBranch || isOperator(part, '&&', '||') ? this.values.assume(situations, first, holds) : situations;
      if (isBranch && inside.length === 0) this.deadEnds.push({ kind: 'branch', formula });
      this.#visit(operand, formula, inside);
    }
  }
}
