import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { currencySign } from '../../../shared/formats/currency.ts';
import { showAmount, showExact } from '../../../shared/formats/show-number.ts';
import type { PricedResult, ResultStep } from '../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { equalsBrief, showDecimal, withUnit } from '../../documents/figures.ts';
import { fitFigures, GUTTER, ruledTable, section, type Row } from '../../documents/layout/blocks.ts';
import { FIGURE, MUTED, SIZE, SMALL } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import { WORDS } from '../../documents/words.ts';
import { clauseOf, overrideWords, rateOf, reasonWords, roundingNote, soleLine } from './steps.ts';

const LABELS = {
  heading: { ru: 'Расчёт премии', en: 'Premium by item' },
  number: { ru: '№', en: 'No.' },
  item: { ru: 'Что застраховано', en: 'Item' },
  premium: { ru: 'Премия', en: 'Premium' },
  total: { ru: 'Итого', en: 'Total' },
} satisfies Record<string, Text>;

/** A line's own step in a sentence, since a sheet may have hundreds of lines. */
function stepWords(step: ResultStep, result: PricedResult, lang: Lang): Content[] {
  const parts = step.parts.map(({ label, range, ...part }) => {
    const figure = showExact(part, lang);
    return range ? `${label}\u00a0${figure} (${range})` : `${label}\u00a0${figure}`;
  });
  const value = withUnit(showExact(step, lang), step.unit, lang);
  const summed = step.parts.map((part) => showExact(part, lang)).join(' + ') === step.formula;
  const working = summed
    ? parts.join(' + ')
    : [...parts, ...(step.formula === showExact(step, lang) ? [] : [step.formula])].join('; ');
  const clause = [clauseOf(step, result, lang), step.range].filter(Boolean).join('; ');
  const reasons = new Set([step, ...step.parts].flatMap(({ reason }) => reason ?? []));
  return [
    { text: `${step.label} ${value} (${clause})${working ? `: ${working}` : ''}`, ...SMALL },
    ...[...reasons].map((reason) => reasonWords(reason, lang)),
    ...overrideWords(step, lang),
  ];
}

/** A quote of several items: each one's sum insured, rate and premium, and their total. */
export function lines(result: PricedResult, lang: Lang): Content[] {
  if (soleLine(result)) return [];
  const amount = (plain: string): string => showAmount(plain, result.currency, lang);
  const sign = currencySign(result.currency, lang);
  const figures = [
    { head: `${WORDS.sumInsured[lang]}, ${sign}`, all: [amount(result.sumInsured)] },
    { head: `${WORDS.rate[lang]}, %`, all: result.lines.map((line) => showDecimal(rateOf(line), lang)) },
    { head: `${LABELS.premium[lang]}, ${sign}`, all: [amount(result.premium)] },
  ].map(({ head, all }) => ({ head, right: true, ...fitFigures(all, widestOf([head], SIZE.small), 120) }));
  const figureCells = (texts: string[], boldFrom: number): TableCell[] =>
    texts.map((text, place) => ({ text, ...FIGURE, fontSize: figures[place]?.fontSize, bold: place >= boldFrom }));

  // The working runs on under the figures, yet stays in their row, so that no page break can part them.
  const marginRight = -figures.reduce((width, column) => width + column.width + GUTTER, 0);
  const rows = result.lines.map((line, index): Row => {
    const working: Content[] = [
      ...line.steps.flatMap((step) => stepWords(step, result, lang)),
      { text: `${WORDS.rate[lang]} = ${line.formula} ${equalsBrief(rateOf(line), lang)}`, ...SMALL },
    ];
    return {
      cells: [
        { text: String(index + 1), ...MUTED },
        {
          stack: [
            { text: line.label, bold: true },
            { stack: working, marginRight },
          ],
        },
        ...figureCells([amount(line.sumInsured), showDecimal(rateOf(line), lang), amount(line.premium)], 2),
      ],
    };
  });
  const totals = figureCells([amount(result.sumInsured), '', amount(result.premium)], 0);
  const total: Row = { total: true, cells: [{ text: '' }, { text: LABELS.total[lang], bold: true }, ...totals] };
  const columns = [
    { head: LABELS.number[lang], width: widestOf(['00', String(result.lines.length)], SIZE.body) + 1 },
    { head: LABELS.item[lang] },
    ...figures,
  ];
  return section(LABELS.heading[lang], [ruledTable(columns, [...rows, total]), roundingNote(lang)]);
}
