import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { operandsOf } from '../../rating/formula-tree.ts';
import type { Expression, Step, Tariff } from '../../rating/tariff.ts';
import { allSteps, isCall, isOperator, keyOf, namedBy } from './reasoning/terms.ts';
import { cited, warning } from './warning.ts';

/** The coefficients that a value is multiplied by, outermost first. */
type Factors = Map<string | object, Expression>;
type Repeat = (part: Expression) => void;

const merged = (all: Factors[]): Factors => new Map(all.flatMap((factors) => [...factors]));

/** One loading may rightly be charged for each of several conditions. */
const onCondition = (factors: Factors): Factors => new Map([...factors].filter(([, { kind }]) => kind !== 'parameter'));

function ownFactors(part: Expression): Factors {
  if (part.kind === 'group') return new Map([...part.group.fields.values()].map((field) => [field, part]));
  const isFactor = namedBy(part)?.unit === 'coefficient' || ('step' in part && part.step.definition.role === 'factor');
  return new Map(isFactor ? [['step' in part ? part.step : 'field' in part ? part.field : keyOf(part), part]] : []);
}

function multiplied(all: Factors[], repeat: Repeat): Factors {
  const product: Factors = new Map();
  for (const factors of all) {
    const [, again] = [...factors].find(([key]) => product.has(key)) ?? [];
    if (again) repeat(again);
    for (const [key, part] of factors) product.set(key, part);
  }
  return product;
}

const termsOf = (part: Expression): Expression[] =>
  isOperator(part, '+') || isCall(part, 'sum') ? part.operands.flatMap(termsOf) : [part];

function factorsOf(part: Expression, ofSteps: Map<Step, Factors>, repeat: Repeat): Factors {
  if (namedBy(part)) return merged([ownFactors(part), ('step' in part && ofSteps.get(part.step)) || new Map()]);
  const inner = (operands: Expression[]): Factors[] => operands.map((operand) => factorsOf(operand, ofSteps, repeat));
  if (part.kind === 'conditional') return onCondition(merged(inner([part.then, part.otherwise])));
  if (isOperator(part, '*') || isCall(part, 'product')) return multiplied(inner(part.operands), repeat);
  if (isOperator(part, '/')) {
    const [top = [], bottom] = inner(part.operands);
    return new Map([...top].filter(([key]) => !bottom?.has(key)));
  }
  const terms = termsOf(part);
  if (terms[0] === part) return merged(inner(operandsOf(part)));
  const again = terms.find((term, at) => namedBy(term) && terms.findIndex((one) => keyOf(one) === keyOf(term)) < at);
  if (again) repeat(again);
  return merged(inner(terms));
}

/** A coefficient by which one premium is multiplied twice, directly or through steps; or a term added twice. */
export function usedTwiceProblems(tariff: Tariff): TariffProblem[] {
  const formulas = new Map(tariff.formulas.map((formula) => [formula.expression, formula]));
  const problems: TariffProblem[] = [];
  const repeatIn =
    (expression: Expression | undefined): Repeat =>
    (part) => {
      const [formula, label] = [expression && formulas.get(expression), namedBy(part)?.label];
      if (!formula || !label) return;
      problems.push(
        warning('used-twice', formula.path, {
          ru: `С формулой ${cited(formula).ru} «${label.ru}» входит в премию дважды, прямо или через другой шаг. Оставьте одно вхождение.`,
          en: `With the formula ${cited(formula).en}, “${label.en}” enters the premium twice, directly or through another step. Keep one of the two.`,
        }),
      );
    };

  const ofSteps = new Map<Step, Factors>();
  const ofFormula = (formula: Expression): Factors => factorsOf(formula, ofSteps, repeatIn(formula));
  for (const step of allSteps(tariff)) {
    const factors = merged(step.cases.map(({ formula }) => ofFormula(formula)));
    ofSteps.set(step, step.when || step.cases.length > 1 ? onCondition(factors) : factors);
  }
  let ofTotal = merged(tariff.lines.map(({ price }) => ofFormula(price)));
  for (const { kind, step } of tariff.adjustments) {
    if (kind === 'factor')
      ofTotal = multiplied([ofTotal, ofSteps.get(step) ?? new Map()], repeatIn(step.cases[0]?.formula));
  }
  return problems;
}
