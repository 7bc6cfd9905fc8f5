import { Decimal } from 'decimal.js';
import { showNumber } from '../formats/show-number.ts';
import type { Lang, Text } from '../wording/text.ts';
import type { CurvePoint, Derivation } from './api.ts';

export interface Tick {
  at: number;
  label: string;
}

/** The gross rate against the number of contracts, placed in a box whose origin is its top left corner. */
export interface GrossPlot {
  points: (CurvePoint & { x: number; y: number })[];
  planned: { x: number; y: number };
  /** The height of the rate with no risk loading. */
  floor: number;
  xTicks: Tick[];
  yTicks: Tick[];
}

export const PLOT_WORDS = {
  x: { ru: 'Число договоров n (логарифмическая шкала)', en: 'Number of contracts n (logarithmic scale)' },
  y: { ru: 'Брутто-ставка, %', en: 'Gross rate, %' },
} satisfies Record<string, Text>;

const ROUND_FIGURES = [1, 2, 5];
const MAX_INTERVALS = 5;

/** The round step that reaches the highest rate in a few intervals. */
function rateStep(highest: Decimal): Decimal {
  const least = highest.div(MAX_INTERVALS);
  const decade = new Decimal(10).pow(least.e);
  return decade.times(ROUND_FIGURES.find((figure) => decade.times(figure).gte(least)) ?? 10);
}

function roundCounts(low: number, high: number): number[] {
  // Long counts have room for one label a decade.
  const figures = high > 100_000 ? [1] : ROUND_FIGURES;
  const counts = Array.from({ length: 11 }, (_, power) => figures.map((figure) => figure * 10 ** power));
  return counts.flat().filter((count) => count >= low && count <= high);
}

export function plotGross(derivation: Derivation, width: number, height: number, lang: Lang): GrossPlot {
  const { curve, assumptions, rate, floor } = derivation;
  const [low, high] = [Number(curve[0]?.contracts), Number(curve.at(-1)?.contracts)];
  const highest = new Decimal(curve[0]?.gross ?? rate.gross);
  const step = rateStep(highest);
  const intervals = highest.div(step).ceil().toNumber();
  const x = (contracts: string | number): number => (width * Math.log(Number(contracts) / low)) / Math.log(high / low);
  const y = (gross: Decimal.Value): number => height * (1 - new Decimal(gross).div(step).toNumber() / intervals);
  return {
    points: curve.map((point) => ({ ...point, x: x(point.contracts), y: y(point.gross) })),
    planned: { x: x(assumptions.contracts), y: y(rate.gross) },
    floor: y(floor),
    xTicks: roundCounts(low, high).map((count) => ({ at: x(count), label: showNumber(count, lang) })),
    yTicks: Array.from({ length: intervals + 1 }, (_, index) => ({
      at: y(step.times(index)),
      label: showNumber(step.times(index).toFixed(index === 0 ? 0 : step.decimalPlaces()), lang),
    })),
  };
}
