import { Exact } from './exact.ts';
import { fault, NO_ITEM, type Frame, type Item } from './frame.ts';
import { evaluateStep } from './steps.ts';
import type { Line } from './tariff.ts';

export interface PricedLine {
  line: Line;
  /** With the values of the line's own steps. */
  item: Item;
  sumInsured: Exact | undefined;
  /** In percent. Absent on a line in money. */
  rate: Exact | undefined;
  /** Rounded. */
  premium: Exact;
}

export function linePremium({ inMoney }: Line, sumInsured: Exact | undefined, price: Exact, digits: number): Exact {
  return inMoney || !sumInsured ? price.rounded(digits) : sumInsured.times(price).rounded(digits, -2);
}

/** Works out the steps of the frame's item, then its rate, or its premium if the line is in money. */
export function linePrice(frame: Frame, { steps, price }: Line): Exact | undefined {
  for (const step of steps) frame.item.slots[step.slot] = evaluateStep(step, frame);
  return price.evaluate(frame) as Exact | undefined;
}

function priceLine(frame: Frame, line: Line, digits: number): PricedLine | undefined {
  const price = linePrice(frame, line);
  const sumInsured = (line.sumInsured?.evaluate(frame) as Exact | undefined)?.rounded(digits);
  if (!price || (line.sumInsured && !sumInsured)) return undefined;
  const { inMoney } = line;
  if (price.sign >= 0 && (!sumInsured || sumInsured.sign > 0)) {
    const premium = linePremium(line, sumInsured, price, digits);
    return { line, item: frame.item, sumInsured, rate: inMoney ? undefined : price, premium };
  }
  if (frame.findings.some(({ severity }) => severity === 'error')) return undefined;
  return fault(frame, 'not-priceable', frame.item.path, () => ({
    ru: `по формулам тарифа ${inMoney ? 'премия' : 'ставка'} получается отрицательной${sumInsured ? ' или страховая сумма — не больше 0' : ''}. Проверьте условия.`,
    en: `the tariff’s formulas give a negative ${inMoney ? 'premium' : 'rate'}${sumInsured ? ', or a sum insured that is not above 0' : ''}. Check the terms.`,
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
      const exists = line.when ? line.when.evaluate(frame) : true;
      const one = exists ? priceLine(frame, line, digits) : undefined;
      if (one) priced.push(one);
      else if (exists !== false) complete = false;
    }
  }
  frame.item = NO_ITEM;
  return complete && priced.length > 0 ? priced : undefined;
}

export function premiumOfLines(lines: PricedLine[]): Exact {
  let sum = Exact.ZERO;
  for (const { premium } of lines) sum = sum.plus(premium);
  return sum;
}

/** Undefined where no line insures a sum. */
export function totalSumInsured(lines: PricedLine[]): Exact | undefined {
  let sum: Exact | undefined;
  const shared = new Map<Item | undefined, Exact>();
  for (const { line, item, sumInsured } of lines) {
    if (!sumInsured) continue;
    let added = sumInsured;
    if (line.definition.sharesSum) {
      const holder = line.list && item;
      const counted = shared.get(holder) ?? Exact.ZERO;
      if (sumInsured.compare(counted) <= 0) continue;
      shared.set(holder, sumInsured);
      added = sumInsured.minus(counted);
    }
    sum = sum ? sum.plus(added) : added;
  }
  return sum;
}
