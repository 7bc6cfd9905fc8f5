import type { Unit } from '../../../shared/tariffs/definition.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { operandsOf, partsOf } from '../../rating/formula-tree.ts';
import type { Expression, Formula, Tariff } from '../../rating/tariff.ts';
import { allSteps, isCall, isOperator, literalOf, namedBy } from './reasoning/terms.ts';
import { cited, warning } from './warning.ts';

const CODE = 'percent-as-fraction';

/** How many times over a value is multiplied by 100: once for a percentage. A bare number may be one or not. */
interface Scale {
  least: number;
  most: number;
  hasPercent: boolean;
}

const PLAIN: Scale = { least: 0, most: 0, hasPercent: false };
const UNSTATED: Scale = { ...PLAIN, most: 1 };
const HUNDREDS: Partial<Record<Unit, number>> = { percent: 1, points: 1, coefficient: 0, amount: 0 };
const LITERALS = new Map([
  ['100', 1],
  ['0.01', -1],
  ['1', 0],
  ['10000', 2],
]);

const times = (a: Scale, b: Scale): Scale => ({
  least: a.least + b.least,
  most: a.most + b.most,
  hasPercent: a.hasPercent || b.hasPercent,
});

function scaleOf(part: Expression): Scale {
  const literal = literalOf(part);
  if (literal !== undefined) {
    const hundreds = LITERALS.get(literal);
    return hundreds === undefined
      ? Number(literal) < 100
        ? UNSTATED
        : PLAIN
      : { ...PLAIN, least: hundreds, most: hundreds };
  }
  const named = namedBy(part);
  if (named)
    return named.unit === 'number'
      ? UNSTATED
      : named.unit && HUNDREDS[named.unit]
        ? { least: 1, most: 1, hasPercent: true }
        : PLAIN;
  if (isCall(part, 'power', 'count') || part.type === 'flag') return PLAIN;
  const scales = operandsOf(part).map(scaleOf);
  const [first = PLAIN, second = PLAIN] = scales;
  if (isOperator(part, '*') || isCall(part, 'product')) return scales.reduce(times);
  if (isOperator(part, '/')) return times(first, { ...second, least: -second.most, most: -second.least });
  // The terms of a sum and the sides of a choice are of one kind.
  return scales.find(({ hasPercent }) => hasPercent) ?? (scales.some(({ most }) => most > 0) ? UNSTATED : PLAIN);
}

const isUndivided = (part: Expression): boolean => scaleOf(part).hasPercent && scaleOf(part).least > 0;

const startsWithOne = (part: Expression | undefined): boolean =>
  part !== undefined && (isOperator(part, '+', '-') ? startsWithOne(part.operands[0]) : literalOf(part) === '1');

/** `1 - discount`, where the discount is 5 and not 0.05. */
function takesFromOne(part: Expression): boolean {
  const term = isOperator(part, '+', '-') && startsWithOne(part) && part.operands[1];
  return term ? isUndivided(term) : false;
}

function problemIn(formula: Formula, wanted: number | undefined): TariffProblem[] {
  const { least, most, hasPercent } = scaleOf(formula.expression);
  const isJudged = hasPercent && wanted !== undefined;
  const { ru, en } = cited(formula);
  if (partsOf(formula.expression).some(takesFromOne) || (isJudged && least > wanted)) {
    return [
      warning(CODE, formula.path, {
        ru: `В формуле ${ru} проценты взяты как доля: 5 % — это 5, а не 0,05. Разделите их на 100 или исправьте единицу (unit).`,
        en: `The formula ${en} takes a percentage for a fraction: 5% is 5, not 0.05. Divide it by 100, or correct the unit.`,
      }),
    ];
  }
  if (!isJudged || most >= wanted) return [];
  return [
    warning(CODE, formula.path, {
      ru: `Формула ${ru} даёт в 100 раз меньше, чем здесь нужно; ставка задаётся в процентах. Уберите лишнее деление на 100 или исправьте единицу (unit).`,
      en: `The formula ${en} gives a hundredth of what is needed here; a rate is stated in percent. Remove the extra division by 100, or correct the unit.`,
    }),
  ];
}

/** The units of what a formula names, without the keys that it looks up by. */
function unitsIn(part: Expression): (Unit | undefined)[] {
  if (part.kind === 'built-in') return ['amount'];
  const named = namedBy(part);
  return named ? [named.unit] : operandsOf(part).flatMap(unitsIn);
}

/** A discount of `10 / 100` takes off ten kopecks. */
function isShare(expression: Expression): boolean {
  const units = unitsIn(expression);
  return units.length > 0 && units.every((unit) => unit === 'percent' || unit === 'points' || unit === 'coefficient');
}

function notMoney(formula: Formula): TariffProblem {
  const { ru, en } = cited(formula);
  return warning('not-money', formula.path, {
    ru: `Формула ${ru} даёт долю, а здесь нужна сумма в деньгах. Процент от итога пишется так: premium * процент / 100.`,
    en: `The formula ${en} gives a share, but an amount of money is needed here. A percentage of the total is premium * percent / 100.`,
  });
}

/** Formulas that are out by a factor of 100, going by the units of what they name. */
export function percentProblems(tariff: Tariff): TariffProblem[] {
  const wanted = new Map<Expression | undefined, number | undefined>();
  for (const { cases, definition } of allSteps(tariff)) {
    for (const { formula } of cases) wanted.set(formula, HUNDREDS[definition.unit]);
  }
  for (const { sumInsured, price, inMoney } of tariff.lines) wanted.set(sumInsured, 0).set(price, inMoney ? 0 : 1);
  const inMoney = tariff.adjustments.filter(({ kind }) => kind !== 'factor').flatMap(({ step }) => step.cases);
  const shares = new Set(inMoney.map(({ formula }) => formula).filter(isShare));
  return tariff.formulas.flatMap((formula) =>
    shares.has(formula.expression) ? notMoney(formula) : problemIn(formula, wanted.get(formula.expression)),
  );
}
