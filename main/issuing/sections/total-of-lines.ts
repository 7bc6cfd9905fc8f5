import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { showExact } from '../../../shared/formats/show-number.ts';
import type { PricedResult, ResultStep } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';

const AS_BELOW = { ru: 'итог таблицы «Расчёт премии»', en: 'the total under “Premium by item”' };

/** A step that only adds up the lines' sums insured points to their table, and does not list them all a second time. */
export function withoutRepeatedSums(result: PricedResult, lang: Lang): PricedResult {
  const { lines, sumInsured } = result;
  const addsUpLines = ({ parts, value, override }: ResultStep): boolean =>
    !override &&
    sumInsured !== undefined &&
    parts.length === lines.length &&
    new ExactDecimal(value).eq(sumInsured) &&
    parts.every(({ path }, index) => path?.startsWith(`${lines[index]?.path}.`));
  const steps = result.steps.map((step) =>
    addsUpLines(step)
      ? { ...step, formula: showExact(step, lang), parts: [{ label: AS_BELOW[lang], value: step.value }] }
      : step,
  );
  return { ...result, steps };
}
