import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { currencySign } from '../../../shared/formats/currency.ts';
import { showAmount, showExact } from '../../../shared/formats/show-number.ts';
import { hasArithmetic, linesTotal, rateOf, SHARED_SUM } from '../../../shared/rating/line-words.ts';
import type { PricedResult, ResultLine, ResultStep, StepPart } from '../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { equalsBrief, showDecimal, withUnit } from '../../documents/figures.ts';
import { fitFigures, GUTTER, note, ruledTable, section, type Row } from '../../documents/layout/blocks.ts';
import { FIGURE, MUTED, SIZE, SMALL } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import { WORDS } from '../../documents/words.ts';
import { clauseOf, overrideWords, reasonWords, roundingNote, soleLine } from './steps.ts';

const LABELS = {
  heading: { ru: 'Расчёт премии', en: 'Premium by item' },
  number: { ru: '№', en: 'No.' },
  item: { ru: 'Объект страхования', en: 'Item' },
  premium: { ru: 'Премия', en: 'Premium' },
  total: { ru: 'Итого', en: 'Total' },
} satisfies Record<string, Text>;

export function partWords({ label, range, ...part }: StepPart, lang: Lang): string {
  const figure = withUnit(showExact(part, lang), part.unit, lang);
  return `${label}${label.includes('—') ? ':' : '\u00a0—'} ${figure}${range ? ` (${range})` : ''}`;
}

/** The line's own formula, after whatever it takes straight from tables, inputs and parameters. */
function formulaWords(line: ResultLine, result: PricedResult, lang: Lang): Content[] {
  const { parts = [], formula } = line;
  const rate = rateOf(line);
  const clause = clauseOf(line, result, lang);
  const equation =
    (hasArithmetic(formula) || !line.parts) &&
    (rate ? `${WORDS.rate[lang]} = ${formula} ${equalsBrief(rate, lang)}` : `${LABELS.premium[lang]} = ${formula}`);
  const sentences = [parts.map((part) => partWords(part, lang)).join('; '), equation].filter(Boolean);
  if (clause) sentences.push(sentences.length > 0 ? `${sentences.pop()} (${clause})` : clause);
  return [
    ...sentences.map((text) => ({ text: String(text), ...SMALL })),
    ...parts.flatMap(({ reason }) => (reason ? reasonWords(reason, lang) : [])),
  ];
}

/** A line's own step in a sentence, since a sheet may have hundreds of lines. */
function stepWords(step: ResultStep, result: PricedResult, lang: Lang): Content[] {
  const parts = step.parts.map(({ label, range, ...part }) => {
    // A label that ends in a band's figure would run into the value.
    const named = `${label}${/\d$/.test(label) ? ':' : ''}\u00a0${showExact(part, lang)}`;
    return range ? `${named} (${range})` : named;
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
  const rateIn = (line: ResultLine): string => {
    const rate = rateOf(line);
    return rate ? showDecimal(rate, lang) : '';
  };
  const sumIn = ({ sumInsured }: Pick<ResultLine, 'sumInsured'>): string => (sumInsured ? amount(sumInsured) : '');
  const figures = [
    { head: `${WORDS.sumInsured[lang]}, ${sign}`, ofLine: sumIn, total: sumIn(result) },
    { head: `${WORDS.rate[lang]}, %`, ofLine: rateIn, total: '' },
    {
      head: `${LABELS.premium[lang]}, ${sign}`,
      ofLine: (line: ResultLine) => amount(line.premium),
      total: amount(linesTotal(result)),
    },
  ]
    .filter(({ ofLine }) => result.lines.some(ofLine))
    .map((column) => {
      const all = column.total ? [column.total] : result.lines.map(column.ofLine);
      return { ...column, right: true, ...fitFigures(all, widestOf([column.head], SIZE.small), 120) };
    });
  const figureCells = (texts: string[], boldFrom: number): TableCell[] =>
    texts.map((text, place) => ({ text, ...FIGURE, fontSize: figures[place]?.fontSize, bold: place >= boldFrom }));

  // The working runs on under the figures, yet stays in their row, so that no page break can part them.
  const marginRight = -figures.reduce((width, column) => width + column.width + GUTTER, 0);
  const rows = result.lines.map((line, index): Row => {
    const working: Content[] = [
      ...(line.details ? [{ text: line.details, ...SMALL }] : []),
      ...line.steps.flatMap((step) => stepWords(step, result, lang)),
      ...formulaWords(line, result, lang),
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
        ...figureCells(
          figures.map(({ ofLine }) => ofLine(line)),
          figures.length - 1,
        ),
      ],
    };
  });
  const totals = figureCells(
    figures.map((column) => column.total),
    0,
  );
  const total: Row = { total: true, cells: [{ text: '' }, { text: LABELS.total[lang], bold: true }, ...totals] };
  const columns = [
    { head: LABELS.number[lang], width: widestOf(['00', String(result.lines.length)], SIZE.body) + 1 },
    { head: LABELS.item[lang] },
    ...figures,
  ];
  const shared = result.lines.filter(({ sharesSum }) => sharesSum).length > 1 ? [note(SHARED_SUM[lang])] : [];
  return section(LABELS.heading[lang], [ruledTable(columns, [...rows, total]), ...shared, roundingNote(result, lang)]);
}
