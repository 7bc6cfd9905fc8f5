import type { Content } from 'pdfmake/interfaces.js';
import { currencySign } from '../../../shared/formats/currency.ts';
import { showAmount, showExact } from '../../../shared/formats/show-number.ts';
import type { PricedResult, ResultLine, ResultStep } from '../../../shared/result.ts';
import type { Lang, Text } from '../../../shared/text.ts';
import { equalsBrief, showBrief, withUnit } from '../figures.ts';
import { ruledTable, section, type Row } from '../layout/blocks.ts';
import { FIGURE, MUTED, SIZE, SMALL } from '../layout/style.ts';
import { widestOf } from '../pdf/typeface.ts';
import { WORDS } from '../words.ts';
import { clauseOf, overrideWords, rateOf, reasonWords, roundingNote, soleLine } from './steps.ts';

const LABELS = {
  heading: { ru: 'Расчёт премии', en: 'Premium by item' },
  number: { ru: '№', en: 'No.' },
  item: { ru: 'Что застраховано', en: 'Item' },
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

function lineRows(line: ResultLine, index: number, result: PricedResult, lang: Lang): Row[] {
  const working: Content[] = [
    ...line.steps.flatMap((step) => stepWords(step, result, lang)),
    { text: `${WORDS.rate[lang]} = ${line.formula} ${equalsBrief(rateOf(line), lang)}`, ...SMALL },
  ];
  return [
    {
      cells: [
        { text: String(index + 1), ...MUTED },
        { stack: [{ text: line.label, bold: true }, ...working] },
        { text: showAmount(line.sumInsured, result.currency, lang), ...FIGURE },
        { text: showBrief(rateOf(line), lang), ...FIGURE },
        { text: showAmount(line.premium, result.currency, lang), ...FIGURE, bold: true },
      ],
    },
  ];
}

/** A quote of several items: each one's sum insured, rate and premium, and their total. */
export function lines(result: PricedResult, lang: Lang): Content[] {
  if (soleLine(result)) return [];
  const sign = currencySign(result.currency, lang);
  const sum = showAmount(result.sumInsured, result.currency, lang);
  const premium = showAmount(result.premium, result.currency, lang);
  const rates = result.lines.map((line) => showBrief(rateOf(line), lang));
  const figures = (head: string, widest: string[]): { head: string; width: number; right: true } => ({
    head,
    width: Math.min(125, Math.max(widestOf([head], SIZE.small), widestOf(widest, SIZE.body))),
    right: true,
  });
  const columns = [
    { head: LABELS.number[lang], width: widestOf(['00', String(result.lines.length)], SIZE.body) + 1 },
    { head: LABELS.item[lang] },
    figures(`${WORDS.sumInsured[lang]}, ${sign}`, [sum]),
    figures(`${WORDS.rate[lang]}, %`, rates),
    figures(`${lang === 'ru' ? 'Премия' : 'Premium'}, ${sign}`, [premium]),
  ];
  const total: Row = {
    total: true,
    cells: [
      { text: '' },
      { text: LABELS.total[lang], bold: true },
      { text: sum, ...FIGURE, bold: true },
      { text: '' },
      { text: premium, ...FIGURE, bold: true },
    ],
  };
  const rows = result.lines.flatMap((line, index) => lineRows(line, index, result, lang));
  return section(LABELS.heading[lang], [ruledTable(columns, [...rows, total]), roundingNote(lang)]);
}
