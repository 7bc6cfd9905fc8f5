import { minorDigits } from '../../../shared/formats/currency.ts';
import type { WaterfallBar } from '../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { Exact } from '../exact.ts';
import { NO_ITEM, type Frame, type Item } from '../frame.ts';
import { linePremium, linePrice, premiumOfLines } from '../lines.ts';
import type { Rating } from '../rate.ts';
import { runSteps } from '../steps.ts';
import { itemsOf, type Step, type Tariff } from '../tariff.ts';

const AT_BASE_RATE: Text = { ru: 'По базовой ставке', en: 'At the base rate' };
const BASE_PREMIUM: Text = { ru: 'Базовая премия', en: 'Base premium' };

interface Stage {
  premium: Exact;
  /** Where all lines have the same one. */
  rate?: Exact;
}

function inCommon(values: (Exact | undefined)[]): Exact | undefined {
  const [first] = values;
  return first && values.every((value) => value?.compare(first) === 0) ? first : undefined;
}

/** Prices the lines as if some steps did not apply. */
function priceStage(tariff: Tariff, rating: Rating, leftOut: Step[], digits: number): Stage | undefined {
  const frame: Frame = { slots: rating.frame.slots.slice(), item: NO_ITEM, findings: [] };
  const copies = new Map<Item, Item>();
  const copyOf = (item: Item): Item => {
    const copy = copies.get(item) ?? { path: item.path, slots: item.slots.slice() };
    copies.set(item, copy);
    return copy;
  };
  for (const input of tariff.inputs.values()) {
    if (input.kind === 'list' && frame.slots[input.slot]) frame.slots[input.slot] = itemsOf(input, frame).map(copyOf);
  }
  for (const { list, slot } of leftOut) {
    for (const { slots } of list ? itemsOf(list, frame) : [frame]) slots[slot] = null;
  }
  // In format 2 a coefficient may reach the premium through other steps, such as a rounded amount.
  const follows = ({ id, definition }: Step): boolean => !definition.role && !rating.envelope.overrides?.has(id);
  if (tariff.definition.format !== '1') runSteps(frame, tariff.evaluationOrder.filter(follows), undefined);

  let premium = Exact.ZERO;
  const rates: (Exact | undefined)[] = [];
  for (const { line, item, sumInsured } of rating.lines) {
    const price = linePrice({ ...frame, item: copyOf(item) }, line);
    if (!price) return undefined;
    rates.push(line.inMoney ? undefined : price);
    premium = premium.plus(linePremium(line, sumInsured, price, digits));
  }
  return { premium, rate: inCommon(rates) };
}

/** The premium if one step did not apply. Undefined where a step on the total would have to be worked out again. */
export function premiumWithout(tariff: Tariff, rating: Rating, step: Step): string | undefined {
  if (rating.adjustments.length > 0) return undefined;
  const digits = minorDigits(rating.currency) ?? 0;
  return priceStage(tariff, rating, [step], digits)?.premium.toFixed(digits);
}

/** A step's value in the quote, or in each item. Null where it does not apply. */
function valuesOf({ list, slot }: Step, frame: Frame): (Exact | null)[] {
  return (list ? itemsOf(list, frame) : [frame]).map(({ slots }) => (slots[slot] as Exact | null | undefined) ?? null);
}

function operationOf({ definition: { role, unit } }: Step, { definition }: Tariff): WaterfallBar['operation'] {
  if (role !== 'addend') return 'times';
  return unit === 'amount' && definition.format !== '1' ? 'money' : 'plus';
}

/** Prices the lines with every coefficient left out, lets the coefficients in one by one, then adjusts the total. */
export function describeWaterfall(tariff: Tariff, rating: Rating, lang: Lang): WaterfallBar[] {
  const { lines, frame, currency } = rating;
  const digits = minorDigits(currency) ?? 0;
  const steps = [...tariff.steps.values()].filter(
    (step) => step.definition.role && valuesOf(step, frame).some(Boolean),
  );

  const base = priceStage(tariff, rating, steps, digits) ?? { premium: premiumOfLines(lines) };
  let premium = base.premium;
  const start = premium.toFixed(digits);
  const label = (lines.every(({ rate }) => rate) ? AT_BASE_RATE : BASE_PREMIUM)[lang];
  const bars: WaterfallBar[] = [
    { label, operation: 'base', figure: base.rate?.toFigure(), premium: start, change: start },
  ];
  const addBar = (step: Step, operation: WaterfallBar['operation'], value: Exact | undefined, next: Exact): void => {
    bars.push({
      step: step.id,
      label: step.definition.label[lang],
      operation,
      figure: operation === 'money' ? undefined : value?.toFigure(),
      premium: next.toFixed(digits),
      change: next.minus(premium).toFixed(digits),
    });
    premium = next;
  };

  for (const [place, step] of steps.entries()) {
    const value = inCommon(valuesOf(step, frame).map((one) => one ?? step.neutral));
    const moves = value?.compare(step.neutral) !== 0;
    const next = (moves && priceStage(tariff, rating, steps.slice(place + 1), digits)?.premium) || premium;
    addBar(step, operationOf(step, tariff), value, next);
  }
  for (const { kind, step, before, after } of rating.adjustments) {
    if (after.compare(before) !== 0)
      addBar(step, kind === 'factor' ? 'times' : 'money', frame.slots[step.slot] as Exact, after);
  }
  return bars;
}
