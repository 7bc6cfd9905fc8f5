import { Exact } from './exact.ts';
import { fault, NO_ITEM, type Frame, type Item } from './frame.ts';
import { evaluateStep } from './steps.ts';
import type { Line } from './tariff.ts';

export interface PricedLine {
  line: Line;
  /** With the values of the line's own steps. */
  item: Item;
  sumInsured: Exact;
  /** In percent. */
  rate: Exact;
  /** Rounded. */
  premium: Exact;
}

export function linePremium(sumInsured: Exact, rate: Exact, digits: number): Exact {
  return sumInsured.times(rate).rounded(digits, -2);
}

/** Works out the steps of the frame's item, then its rate. */
export function lineRate(frame: Frame, { steps, rate }: Line): Exact | undefined {
  for (const step of steps) frame.item.slots[step.slot] = evaluateStep(step, frame);
  return rate.evaluate(frame) as Exact | undefined;
}

function priceLine(frame: Frame, line: Line, digits: number): PricedLine | undefined {
  const rate = lineRate(frame, line);
  const sumInsured = (line.sumInsured.evaluate(frame) as Exact | undefined)?.rounded(digits);
  if (!rate || !sumInsured) return undefined;
  if (rate.sign >= 0 && sumInsured.sign > 0) {
    return { line, item: frame.item, sumInsured, rate, premium: linePremium(sumInsured, rate, digits) };
  }
  if (frame.findings.some(({ severity }) => severity === 'error')) return undefined;
  return fault(frame, 'not-priceable', frame.item.path, () => ({
    ru: 'по формулам тарифа ставка получается отрицательной или страховая сумма — не больше 0. Проверьте условия.',
    en: 'the tariff’s formulas give a negative rate, or a sum insured that is not above 0. Check the terms.',
  }));
}

/** Undefined unless every line has its price. Each line is tried all the same, for the sake of its faults. */
export function priceLines(frame: Frame, lines: Line[], digits: number): PricedLine[] | undefined {
  const priced: PricedLine[] = [];
  let complete = true;
  for (const line of lines) {
    const items = line.list
      ? (frame.slots[line.list.slot] as Item[] | null | undefined)
      : [{ path: 'inputs', slots: [] }];
    if (items === undefined) complete = false;
    for (const item of items ?? []) {
      frame.item = item;
      const one = priceLine(frame, line, digits);
      if (one) priced.push(one);
      else complete = false;
    }
  }
  frame.item = NO_ITEM;
  return complete && priced.length > 0 ? priced : undefined;
}

export function total(lines: PricedLine[], figure: 'sumInsured' | 'premium'): Exact {
  let sum = Exact.ZERO;
  for (const line of lines) sum = sum.plus(line[figure]);
  return sum;
}
