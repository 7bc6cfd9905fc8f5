import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { partsOf } from '../../rating/formula-tree.ts';
import type { Expression, Formula, Tariff } from '../../rating/tariff.ts';
import { isZero, mayBeZero } from './reasoning/span.ts';
import type { Survey } from './reasoning/survey.ts';
import { constantOf, isOperator } from './reasoning/terms.ts';
import { cited, warning } from './warning.ts';

const CODE = 'division-by-zero';

/** A parameter of 0 is blamed rather than the formula, since that is the cell to correct in a workbook. */
function alwaysZero(divisor: Expression, formula: Formula): TariffProblem {
  const { ru, en } = cited(formula);
  const nought = partsOf(divisor).find((part) => part.kind === 'parameter' && constantOf(part) === '0');
  const path = nought?.kind === 'parameter' ? ['parameters', nought.id, 'value'] : formula.path;
  const text = {
    ru: `В формуле ${ru} делитель всегда равен нулю. Исправьте формулу или значения, из которых он состоит.`,
    en: `In the formula ${en}, a divisor is always zero. Correct the formula, or the values that it is made of.`,
  };
  return { code: CODE, severity: 'error', path, text };
}

/** A divisor that may be 0, in a quote that no rule refuses anyway. */
export function divisionProblems({ rules }: Tariff, { visits, values }: Survey): TariffProblem[] {
  const refusals = rules.filter(({ definition }) => definition.action === 'refuse' && !definition.unlessOverridden);
  return visits.flatMap(({ part, formula, situations }) => {
    const divisor = isOperator(part, '/') && part.operands[1];
    if (!divisor || !mayBeZero(values.spanOf(divisor, situations))) return [];
    const priced = refusals.reduce((left, { when }) => values.assume(left, when, false), situations);
    const span = values.spanOf(divisor, priced);
    if (priced.length === 0 || !mayBeZero(span)) return [];
    if (isZero(span)) return alwaysZero(divisor, formula);
    const { ru, en } = cited(formula);
    return warning(CODE, formula.path, {
      ru: `В формуле ${ru} делитель может оказаться нулём, и в расчёте будет отказано. Исключите ноль из допустимых значений или добавьте условие.`,
      en: `In the formula ${en}, a divisor may be zero, and the quote would be refused. Leave zero out of the permitted values, or add a condition.`,
    });
  });
}
