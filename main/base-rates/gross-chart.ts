import type { CanvasElement, Content } from 'pdfmake/interfaces.js';
import type { Derivation } from '../../shared/base-rates/api.ts';
import { PLOT_WORDS, plotGross } from '../../shared/base-rates/gross-plot.ts';
import type { Lang } from '../../shared/wording/text.ts';
import { COLOUR } from '../documents/layout/style.ts';
import { widestOf } from '../documents/pdf/typeface.ts';

const LABEL_SIZE = 6;
const HEIGHT = 88;
const TOP = 15;

/** The gross rate against the number of contracts, with the planned number marked. */
export function grossChart(derivation: Derivation, width: number, lang: Lang): Content {
  const rates = plotGross(derivation, 1, 1, lang).yTicks.map(({ label }) => label);
  const left = Math.min(width / 2, widestOf(rates, LABEL_SIZE)) + 4;
  const inner = width - left - 6;
  const { points, planned, xTicks, yTicks } = plotGross(derivation, inner, HEIGHT, lang);
  const line = (x1: number, y1: number, x2: number, y2: number, lineColor: string): CanvasElement => ({
    type: 'line',
    x1: left + x1,
    y1: TOP + y1,
    x2: left + x2,
    y2: TOP + y2,
    lineWidth: 0.4,
    lineColor,
  });
  const label = (
    text: string,
    x: number,
    y: number,
    room: number,
    alignment: 'left' | 'center' | 'right',
  ): Content => ({
    relativePosition: { x, y },
    columns: [{ text, width: room, alignment }],
  });
  const canvas: CanvasElement[] = [
    ...yTicks.map(({ at }, index) => line(0, at, inner, at, index === 0 ? COLOUR.muted : COLOUR.rule)),
    ...xTicks.map(({ at }) => line(at, HEIGHT, at, HEIGHT + 2.5, COLOUR.muted)),
    line(planned.x, planned.y, planned.x, HEIGHT, COLOUR.accent),
    {
      type: 'polyline',
      points: points.map(({ x, y }) => ({ x: left + x, y: TOP + y })),
      lineWidth: 1.2,
      lineColor: COLOUR.accent,
      lineJoin: 'round',
    },
    { type: 'ellipse', x: left + planned.x, y: TOP + planned.y, r1: 2.4, r2: 2.4, color: COLOUR.accent },
  ];
  return {
    fontSize: LABEL_SIZE,
    color: COLOUR.muted,
    stack: [
      label(PLOT_WORDS.y[lang], 0, 2, width, 'left'),
      ...yTicks.map((tick) => label(tick.label, 0, TOP + tick.at - 3.7, left - 4, 'right')),
      ...xTicks.map((tick) => label(tick.label, left + tick.at - 30, TOP + HEIGHT + 4, 60, 'center')),
      { canvas },
      { text: PLOT_WORDS.x[lang], alignment: 'center', margin: [left, 10, 0, 0] },
    ],
  };
}
