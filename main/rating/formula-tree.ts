import type { Expression } from './tariff.ts';

export function operandsOf(expression: Expression): Expression[] {
  if (expression.kind === 'conditional') return [expression.test, expression.then, expression.otherwise];
  return 'operands' in expression ? expression.operands : [];
}

/** A formula and all within it, but not within the steps that it names. */
export function partsOf(expression: Expression): Expression[] {
  return [expression, ...operandsOf(expression).flatMap(partsOf)];
}
