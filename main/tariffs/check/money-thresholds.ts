import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { partsOf } from '../../rating/formula-tree.ts';
import type { Expression, Tariff } from '../../rating/tariff.ts';
import { currencyNeeded } from '../compile/premium.ts';
import { constantOf, isCall, isOperator, namedBy } from './reasoning/terms.ts';

const isMoney = (part: Expression): boolean =>
  namedBy(part)?.unit === 'amount' ||
  (part.kind === 'built-in' && part.name === 'premium') ||
  (isCall(part, 'sum', 'min', 'max', 'average') && part.operands.some(isMoney));

const isFixedSum = (part: Expression | undefined): boolean => part !== undefined && (constantOf(part) ?? '0') !== '0';

function measuresMoney(part: Expression): boolean {
  if (part.kind === 'lookup') return part.operands.some(isMoney);
  const compares = isOperator(part, '<', '<=', '>', '>=') || isCall(part, 'min', 'max');
  return compares && part.operands.some(isMoney) && part.operands.some(isFixedSum);
}

/** Bands of the sum insured are money too: drawn up in roubles, they would put a sum in dollars in the wrong band. */
export function moneyThresholdProblems({ definition, formulas, limitedFields }: Tariff): TariffProblem[] {
  if (definition.format === '1' || definition.currency !== undefined) return [];
  const hasThresholds =
    formulas.some(({ expression }) => partsOf(expression).some(measuresMoney)) ||
    limitedFields.some(
      ({ field }) =>
        (field.isMoney || field.definition.type === 'amount') &&
        [field.limits?.min, field.limits?.max].some(isFixedSum),
    );
  return hasThresholds ? [currencyNeeded()] : [];
}
