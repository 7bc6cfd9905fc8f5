import { minorDigits } from '../../../shared/formats/currency.ts';
import type { ResultAdjustment } from '../../../shared/rating/result.ts';
import { PREMIUM_SLOT } from '../built-ins.ts';
import type { Exact } from '../exact.ts';
import type { Rating } from '../rate.ts';
import { describeStep } from './steps.ts';
import type { Wording } from './wording.ts';

export function describeAdjustments({ adjustments, frame, currency }: Rating, wording: Wording): ResultAdjustment[] {
  const digits = minorDigits(currency) ?? 0;
  return adjustments.map(({ kind, step, before, after }) => {
    const asItWas = { ...frame, slots: frame.slots.with(PREMIUM_SLOT, before) };
    return {
      ...describeStep(step, frame.slots[step.slot] as Exact, asItWas, wording),
      kind,
      change: after.minus(before).toFixed(digits),
      premium: after.toFixed(digits),
    };
  });
}
