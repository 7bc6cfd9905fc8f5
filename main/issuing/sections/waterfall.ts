import type { CanvasElement, Content } from 'pdfmake/interfaces.js';
import { currencySign } from '../../../shared/formats/currency.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { showAmount, showChange, withPercent } from '../../../shared/formats/show-number.ts';
import type { PricedResult, WaterfallBar } from '../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { showBrief, withUnit } from '../../documents/figures.ts';
import { columnWidths, fitFigures, heading, ruledTable, type Row } from '../../documents/layout/blocks.ts';
import { COLOUR, FIGURE, MUTED, SIZE, WIDTH } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import { WORDS } from '../../documents/words.ts';

const LABELS = {
  heading: { ru: 'От базовой ставки к премии', en: 'From base rate to premium' },
  headingInMoney: { ru: 'От базовой премии к итоговой', en: 'From base premium to premium' },
  change: { ru: 'Изменение', en: 'Change' },
  premium: { ru: 'Премия', en: 'Premium' },
} satisfies Record<string, Text>;

const BAR_HEIGHT = 7;

function operation({ operation, figure }: WaterfallBar, lang: Lang): string {
  if (!figure) return '';
  const shown = showBrief(figure, lang);
  if (operation === 'base') return withPercent(shown, lang);
  const applied = operation === 'times' ? `×\u00a0${shown}` : `+\u00a0${withUnit(shown, 'points', lang)}`;
  return applied.replace(/^(.)\u00a0≈/, '≈\u00a0$1');
}

/** How each step moves the premium. Steps that leave it as it was are in the table of steps only. */
export function waterfall(result: PricedResult, lang: Lang): Content[] {
  const bars = result.waterfall.filter((bar) => bar.operation === 'base' || !new ExactDecimal(bar.change).isZero());
  const movedByLines = bars.some(({ step }) => step && !result.adjustments?.some(({ id }) => id === step));
  // The steps on the total have a table of their own, and one bar alone says nothing.
  if (!movedByLines && result.lines[0]?.parts) return [];
  const amount = (plain: string): string => showAmount(plain, result.currency, lang);
  const change = (bar: WaterfallBar): string =>
    bar.operation === 'base' ? '' : showChange(bar.change, result.currency, lang);
  const sign = currencySign(result.currency, lang);
  const amounts = fitFigures(
    bars.flatMap((bar) => [change(bar), amount(bar.premium)]),
    62,
    105,
  );
  const operations = fitFigures(
    bars.map((bar) => operation(bar, lang)),
    0,
    70,
  );
  const labelsWidth = widestOf([WORDS.premium[lang], ...bars.map(({ label }) => label)], SIZE.body);
  const amountStyle = { ...FIGURE, fontSize: amounts.fontSize };
  const columns = [
    { width: Math.min(230 - amounts.width, labelsWidth) },
    { width: operations.width },
    {},
    { head: `${LABELS.change[lang]}, ${sign}`, width: amounts.width, right: true },
    { head: `${LABELS.premium[lang]}, ${sign}`, width: amounts.width, right: true },
  ];

  const chartWidth = columnWidths(columns, WIDTH)[2] ?? 0;
  const highest = Math.max(...bars.map(({ premium }) => Number(premium))) || 1;
  const across = (premium: string): number => (Math.max(0, Number(premium)) / highest) * (chartWidth - 1);
  const chart = (from: string, to: string, color: string): Content => {
    const [left, right] = [Math.min(across(from), across(to)), Math.max(across(from), across(to))];
    const canvas: CanvasElement[] = [
      { type: 'rect', x: 0, y: 1.5 + BAR_HEIGHT / 2, w: left, h: 0.4, color: COLOUR.rule },
      { type: 'rect', x: left, y: 1.5, w: Math.max(0.8, right - left), h: BAR_HEIGHT, color },
    ];
    return { canvas };
  };

  const rows = bars.map((bar, index): Row => {
    const colour = bar.operation === 'base' ? COLOUR.accent : bar.change.startsWith('-') ? COLOUR.fall : COLOUR.rise;
    return {
      cells: [
        { text: bar.label },
        { text: operation(bar, lang), ...FIGURE, fontSize: operations.fontSize, ...MUTED },
        chart(bars[index - 1]?.premium ?? '0', bar.premium, colour),
        { text: change(bar), ...amountStyle, ...MUTED },
        { text: amount(bar.premium), ...amountStyle },
      ],
    };
  });
  const total: Row = {
    cells: [
      { text: WORDS.premium[lang], bold: true },
      { text: '' },
      chart('0', result.premium, COLOUR.accent),
      { text: '' },
      { text: amount(result.premium), ...amountStyle, bold: true },
    ],
  };
  return [
    {
      unbreakable: true,
      stack: [
        heading((result.rate ? LABELS.heading : LABELS.headingInMoney)[lang]),
        ruledTable(columns, [...rows, total], { ruled: false }),
      ],
    },
  ];
}
