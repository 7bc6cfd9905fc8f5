import type { AdjustmentKind } from '../../shared/tariffs/definition.ts';
import { PREMIUM_SLOT } from './built-ins.ts';
import type { Exact } from './exact.ts';
import { fault, type Frame } from './frame.ts';
import { evaluateStep } from './steps.ts';
import type { Adjustment } from './tariff.ts';

/** A step on the total that applied, with the premium on each side of it. */
export interface Adjusted extends Adjustment {
  before: Exact;
  after: Exact;
}

type Apply = (premium: Exact, value: Exact, digits: number) => Exact;

const adding: Apply = (premium, value, digits) => premium.plus(value.rounded(digits));

const APPLY: Record<AdjustmentKind, Apply> = {
  minimum: (premium, value) => (premium.compare(value) < 0 ? value : premium),
  maximum: (premium, value) => (premium.compare(value) > 0 ? value : premium),
  fee: adding,
  surcharge: adding,
  discount: (premium, value, digits) => premium.minus(value.rounded(digits)),
  factor: (premium, value) => premium.times(value),
  rounding: (premium, value) => (value.sign ? premium.dividedBy(value).rounded(0).times(value) : premium),
};

/**
 * Takes the premium in its slot through the steps on the total, each rounded to the minor unit. The slot is left with
 * the last premium, or unknown.
 */
export function adjustTotal(frame: Frame, adjustments: Adjustment[], digits: number): Adjusted[] {
  const applied: Adjusted[] = [];
  for (const { kind, step } of adjustments) {
    const before = frame.slots[PREMIUM_SLOT] as Exact | undefined;
    const value = (frame.slots[step.slot] = evaluateStep(step, frame));
    if (value === null) continue;
    let after = before && value && APPLY[kind](before, value, digits).rounded(digits);
    if (value && after && (value.sign < 0 || after.sign < 0 || after.isUnwieldy)) {
      const { label } = step.definition;
      after = fault(frame, 'not-priceable', 'inputs', () => ({
        ru: `шаг «${label.ru}» даёт отрицательную или слишком большую сумму. Проверьте условия.`,
        en: `the step “${label.en}” gives an amount that is negative or too large. Check the terms.`,
      }));
    }
    frame.slots[PREMIUM_SLOT] = after;
    if (before && after) applied.push({ kind, step, before, after });
  }
  return applied;
}
