import { minorDigits } from '../../../shared/formats/currency.ts';
import type { WaterfallBar } from '../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { Exact } from '../exact.ts';
import type { Slot } from '../frame.ts';
import { linePremium, lineRate, total, type PricedLine } from '../lines.ts';
import type { Rating } from '../rate.ts';
import type { Tariff } from '../tariff.ts';

const AT_BASE_RATE: Text = { ru: 'По базовой ставке', en: 'At the base rate' };

interface Stage {
  premium: Exact;
  /** Where all lines have the same one. */
  rate?: Exact;
}

function priceStage(lines: PricedLine[], slots: Slot[], digits: number): Stage | undefined {
  let premium = Exact.ZERO;
  const rates: Exact[] = [];
  for (const { line, item, sumInsured } of lines) {
    const rate = lineRate({ slots, item: { path: item.path, slots: item.slots.slice() }, findings: [] }, line);
    if (!rate) return undefined;
    rates.push(rate);
    premium = premium.plus(linePremium(sumInsured, rate, digits));
  }
  const [first] = rates;
  return { premium, rate: first && rates.every((rate) => rate.compare(first) === 0) ? first : undefined };
}

/** Prices the lines with every coefficient left out, then lets the coefficients in one by one. */
export function describeWaterfall(tariff: Tariff, { lines, frame, currency }: Rating, lang: Lang): WaterfallBar[] {
  const digits = minorDigits(currency) ?? 0;
  const steps = [...tariff.steps.values()].filter(({ definition, slot }) => definition.role && frame.slots[slot]);
  const slots = frame.slots.slice();
  for (const { slot } of steps) slots[slot] = null;

  const base = priceStage(lines, slots, digits) ?? { premium: total(lines, 'premium') };
  let premium = base.premium;
  const start = premium.toFixed(digits);
  const bars: WaterfallBar[] = [
    { label: AT_BASE_RATE[lang], operation: 'base', figure: base.rate?.toFigure(), premium: start, change: start },
  ];
  for (const { id, slot, definition, neutral } of steps) {
    const value = frame.slots[slot] as Exact;
    slots[slot] = value;
    const next = (value.compare(neutral) !== 0 && priceStage(lines, slots, digits)?.premium) || premium;
    bars.push({
      step: id,
      label: definition.label[lang],
      operation: definition.role === 'addend' ? 'plus' : 'times',
      figure: value.toFigure(),
      premium: next.toFixed(digits),
      change: next.minus(premium).toFixed(digits),
    });
    premium = next;
  }
  return bars;
}
