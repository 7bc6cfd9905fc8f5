import { ExactDecimal } from '../formats/exact-decimal.ts';
import type { AdjustmentKind } from '../tariffs/definition.ts';
import type { Lang, Text } from '../wording/text.ts';
import type { Figure, PricedResult, QuoteResult, ResultAdjustment, ResultLine } from './result.ts';

export const rateOf = ({ rate, rateFraction }: ResultLine): Figure | undefined =>
  rate === undefined ? undefined : { value: rate, fraction: rateFraction };

/** The premium before the steps on the total. */
export const linesTotal = ({ lines }: PricedResult): string =>
  lines.reduce((sum, { premium }) => sum.plus(premium), new ExactDecimal(0)).toFixed();

/** By the item's path. An item may have several lines. */
export function premiumsByItem({ lines }: QuoteResult): Map<string | undefined, string> {
  const premiums = new Map<string | undefined, string>();
  for (const { path, premium } of lines) {
    const earlier = premiums.get(path);
    premiums.set(path, earlier ? new ExactDecimal(earlier).plus(premium).toFixed() : premium);
  }
  return premiums;
}

/** Whether a working is more than one figure. */
export const hasArithmetic = (formula: string): boolean => /[^\d\s.,]/.test(formula.replace(/^−/, ''));

export const changesPremium = ({ change }: Pick<ResultAdjustment, 'change'>): boolean => /[1-9]/.test(change);

/** To follow a rate that does not give the premium by itself. */
export function rateRemark({ adjustments }: PricedResult, lang: Lang): string {
  if (!adjustments?.some(changesPremium)) return '';
  return lang === 'ru' ? ' до поправок к итогу' : ' before the steps on the total';
}

export const SHARED_SUM: Text = {
  ru: 'Общая страховая сумма нескольких строк учтена в итоге один раз.',
  en: 'A sum insured that several lines share counts once in the total.',
};

/** What a step on the total does to the premium. */
export const ADJUSTMENT_WORDS: Record<AdjustmentKind, Text> = {
  minimum: { ru: 'доплата до минимума', en: 'top-up to the minimum' },
  maximum: { ru: 'снижение до максимума', en: 'reduction to the maximum' },
  fee: { ru: 'сбор', en: 'fee' },
  surcharge: { ru: 'надбавка', en: 'surcharge' },
  discount: { ru: 'скидка', en: 'discount' },
  factor: { ru: 'коэффициент к итогу', en: 'factor on the total' },
  rounding: { ru: 'округление итога', en: 'rounding of the total' },
};
