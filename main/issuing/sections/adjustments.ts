import type { Content } from 'pdfmake/interfaces.js';
import { currencySign } from '../../../shared/formats/currency.ts';
import { showAmount, showChange } from '../../../shared/formats/show-number.ts';
import { ADJUSTMENT_WORDS, changesPremium, hasArithmetic, linesTotal } from '../../../shared/rating/line-words.ts';
import type { PricedResult, ResultAdjustment } from '../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { showBrief } from '../../documents/figures.ts';
import { fitFigures, ruledTable, section, type Row } from '../../documents/layout/blocks.ts';
import { FIGURE, MUTED, SIZE, SMALL } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import { WORDS } from '../../documents/words.ts';
import { partWords } from './lines.ts';
import { aside, BEFORE_STEPS, clauseOf, reasonWords } from './steps.ts';

const LABELS = {
  heading: { ru: 'Поправки к итогу', en: 'Steps on the total' },
  step: { ru: 'Поправка', en: 'Step' },
  source: { ru: 'Основание', en: 'Clause' },
  change: { ru: 'Изменение', en: 'Change' },
  premium: { ru: 'Премия', en: 'Premium' },
  multiple: { ru: 'с шагом', en: 'to a multiple of' },
  idle: { ru: 'премию не меняет', en: 'no change to the premium' },
} satisfies Record<string, Text>;

function stepWords(step: ResultAdjustment, lang: Lang): Content[] {
  const { label, formula, kind, parts } = step;
  const figures = [...(hasArithmetic(formula) ? [formula] : []), showBrief(step, lang)];
  const working =
    kind === 'rounding'
      ? ` (${LABELS.multiple[lang]}\u00a0${showBrief(step, lang)})`
      : figures.map((text) => ` =\u00a0${text}`).join('');
  const isBound = kind === 'minimum' || kind === 'maximum';
  const effect = changesPremium(step) ? isBound && ADJUSTMENT_WORDS[kind][lang] : LABELS.idle[lang];
  const sources = parts.filter((part) => part.label !== label).map((part) => partWords(part, lang));
  return [
    {
      text: [
        { text: label, bold: true },
        { text: working.replace('=\u00a0≈', '≈'), ...MUTED },
        effect ? `; ${effect}` : '',
      ],
    },
    ...(sources.length > 0 ? [{ text: sources.join('; '), ...SMALL }] : []),
    ...parts.flatMap(({ reason }) => (reason ? reasonWords(reason, lang) : [])),
  ];
}

/** From the sum of the lines to the premium: each minimum, fee and discount, with what it came to. */
export function adjustments(result: PricedResult, lang: Lang): Content[] {
  const { adjustments: steps, currency } = result;
  if (!steps) return [];
  const amount = (plain: string): string => showAmount(plain, currency, lang);
  const change = (step: ResultAdjustment): string =>
    changesPremium(step) ? showChange(step.change, currency, lang) : '—';
  const before = amount(linesTotal(result));
  const { width, fontSize } = fitFigures(
    [before, ...steps.flatMap((step) => [change(step), amount(step.premium)])],
    62,
    105,
  );
  const figure = { ...FIGURE, fontSize };
  const clauses = steps.map((step) => clauseOf(step, result, lang));
  const sign = currencySign(currency, lang);
  const columns = [
    { head: LABELS.step[lang] },
    {
      head: LABELS.source[lang],
      width: Math.min(120, widestOf([LABELS.source[lang], ...clauses], SIZE.small, 'regular')),
    },
    { head: `${LABELS.change[lang]}, ${sign}`, width: Math.max(width, 70), right: true },
    { head: `${LABELS.premium[lang]}, ${sign}`, width, right: true },
  ];
  const end = (label: Text, text: string, bold: boolean): Row => ({
    cells: [{ text: label[lang], bold }, { text: '' }, { text: '' }, { text, ...figure, bold }],
    total: bold,
  });
  const rows = steps.map((step, index): Row => ({
    cells: [
      { stack: stepWords(step, lang) },
      aside(clauses[index] ?? ''),
      { text: change(step), ...figure },
      { text: amount(step.premium), ...figure },
    ],
  }));
  return section(LABELS.heading[lang], [
    ruledTable(columns, [end(BEFORE_STEPS, before, false), ...rows, end(WORDS.premium, amount(result.premium), true)]),
  ]);
}
