import type { Content, ContentText, TableCell } from 'pdfmake/interfaces.js';
import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { showAmount, showExact, showMoney, withPercent } from '../../../shared/formats/show-number.ts';
import { hasArithmetic, rateOf } from '../../../shared/rating/line-words.ts';
import type { PricedResult, ResultLine, ResultStep, StepPart } from '../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { showBrief, showWhole, withUnit } from '../../documents/figures.ts';
import { note, ruledTable, section, type Row } from '../../documents/layout/blocks.ts';
import { COLOUR, FIGURE, MUTED, SIZE, SMALL } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import { WORDS } from '../../documents/words.ts';

const LABELS = {
  heading: { ru: 'Расчёт тарифа', en: 'Rating' },
  step: { ru: 'Шаг расчёта', en: 'Step' },
  source: { ru: 'Основание', en: 'Clause' },
  value: { ru: 'Значение', en: 'Value' },
  ruling: { ru: 'толкование', en: 'ruling' },
  rulings: { ru: 'толкования', en: 'rulings' },
  shortened: {
    ru: 'Знак ≈ отмечает сокращённую запись: расчёт ведётся по точным значениям.',
    en: 'The sign ≈ marks a shortened figure: the calculation uses exact values.',
  },
  headingInMoney: { ru: 'Расчёт премии', en: 'Working' },
  sharedSteps: { ru: 'Шаги расчёта', en: 'Steps' },
  beforeSteps: { ru: 'Премия до поправок', en: 'Premium before the steps on the total' },
} satisfies Record<string, Text>;

const INDENT = 9;
const CALCULATOR_DIGITS = 24;

export const BEFORE_STEPS = LABELS.beforeSteps;

export function roundingNote({ rate, currency }: PricedResult, lang: Lang): Content {
  const how = `${currency === HOME_CURRENCY ? 'до копеек' : 'до наименьшей единицы валюты'} по правилам математического округления`;
  const unit = currency === HOME_CURRENCY ? 'the kopeck' : 'the currency’s minor unit';
  const rule = rate
    ? {
        ru: `Премия = страховая сумма × тариф / 100. Она округляется один раз, ${how}.`,
        en: `Premium = sum insured × rate / 100, rounded once, half up, to ${unit}.`,
      }
    : { ru: `Премия по каждой строке округляется ${how}.`, en: `Each line’s premium is rounded half up to ${unit}.` };
  return note(`${rule[lang]} ${LABELS.shortened[lang]}`);
}

export function reasonWords(reason: string, lang: Lang): ContentText {
  return { text: [{ text: `${WORDS.reason[lang]}: `, ...MUTED }, reason.trim()] };
}

/** The tariff's value, the override and the value used. */
export function overrideWords(step: ResultStep, lang: Lang): Content[] {
  if (!step.override) return [];
  const { tariff, reason } = step.override;
  const used = withUnit(showExact(step, lang), step.unit, lang);
  const own = tariff && withUnit(showWhole(tariff, lang), step.unit, lang);
  const text = {
    ru: `Изменено андеррайтером. ${own ? `По тарифу: ${own}` : 'В тарифе значения нет'}; задано и применено: ${used}.`,
    en: `Overridden by the underwriter. ${own ? `By the tariff: ${own}` : 'The tariff has no value'}; set and used: ${used}.`,
  };
  return [{ text: text[lang], bold: true, color: COLOUR.warning }, reasonWords(reason, lang)];
}

/** The clause, and the numbers under which the step's rulings are printed. */
export function clauseOf(step: Pick<ResultLine, 'source' | 'rulings'>, result: PricedResult, lang: Lang): string {
  const numbers = result.rulings.flatMap(({ id }, index) => (step.rulings?.includes(id) ? [index + 1] : []));
  const rulings = `${(numbers.length > 1 ? LABELS.rulings : LABELS.ruling)[lang]}\u00a0${numbers.join(', ')}`;
  return [step.source, numbers.length > 0 && rulings].filter(Boolean).join('; ');
}

/** The step's arithmetic and its exact result, as far as its brief value does not give them. */
function workingOf(step: ResultStep, lang: Lang): string[] {
  const exact = showExact(step, lang);
  return [...(step.formula === exact ? [] : [step.formula]), ...(exact === showBrief(step, lang) ? [] : [exact])];
}

const below = (stack: Content[], depth = 1): Row => ({
  cells: [{ stack, marginLeft: depth * INDENT }],
  continues: true,
});
const reasonRows = (reason: string | undefined, lang: Lang, depth = 1): Row[] =>
  reason ? [below([reasonWords(reason, lang)], depth)] : [];
/** Small type, let down to the baseline of its row. */
export const aside = (text: string): TableCell => ({ text, ...SMALL, margin: [0, 1, 0, 0] });

/** Words take over the empty cells to their right. */
function spread(words: ContentText, asides: (string | undefined)[]): TableCell[] {
  const free = asides.findIndex(Boolean) < 0 ? asides.length : asides.findIndex(Boolean);
  return [{ ...words, colSpan: free + 1 }, ...asides.map((text, place) => (place < free ? {} : aside(text ?? '')))];
}

function partRows(part: StepPart, lang: Lang): Row[] {
  const cells = [
    ...spread({ text: part.label, marginLeft: INDENT }, [part.range, part.source]),
    { text: withUnit(showExact(part, lang), part.unit, lang), ...FIGURE, ...MUTED },
  ];
  return [{ cells, continues: true }, ...reasonRows(part.reason, lang, 2)];
}

function stepRows(step: ResultStep, result: PricedResult, lang: Lang): Row[] {
  const working = workingOf(step, lang).map((figures) => ({ text: ` =\u00a0${figures}`, ...MUTED }));
  // A step that is just one cell or one input takes one row.
  const [first] = step.parts;
  const isSole = step.parts.length === 1 && first?.value === step.value && working.length === 0 && !step.override;
  const sole = isSole ? first : undefined;
  const detail = sole && sole.label !== step.label ? [`\u00a0· ${sole.label}`] : [];
  const parts = sole ? [] : step.parts;
  const source = sole?.source?.startsWith(step.source)
    ? sole.source
    : [step.source, sole?.source].filter(Boolean).join('; ');
  const reason = step.reason ?? sole?.reason;
  const override = overrideWords(step, lang);
  const words = { text: [{ text: step.label, bold: true }, ...detail, ...working] };
  return [
    {
      cells: [
        ...spread(words, [step.range ?? sole?.range, clauseOf({ ...step, source }, result, lang)]),
        { text: withUnit(showBrief(step, lang), step.unit, lang), ...FIGURE, bold: true },
      ],
    },
    ...parts.flatMap((part) => partRows(part, lang)),
    ...reasonRows(parts.some((part) => part.reason === reason) ? undefined : reason, lang),
    ...(override.length > 0 ? [below(override)] : []),
  ];
}

/** What a line's own formula takes straight from tables, inputs and parameters. */
function ownRows({ parts = [] }: ResultLine, lang: Lang): Row[] {
  return parts.flatMap((part) => [
    {
      cells: [
        ...spread({ text: part.label }, [part.range, part.source]),
        { text: withUnit(showExact(part, lang), part.unit, lang), ...FIGURE },
      ],
    },
    ...reasonRows(part.reason, lang),
  ]);
}

/** The last steps of a quote of one line. `title` is the product's, which a line with no label of its own has. */
function totalRows(line: ResultLine, result: PricedResult, title: string, lang: Lang): Row[] {
  const { currency } = result;
  const total = (label: Text, working: string, value: string, clause?: string): Row => ({
    cells: [
      ...spread({ text: [{ text: label[lang], bold: true }, working] }, [undefined, clause]),
      { text: value, ...FIGURE, bold: true },
    ],
  });
  const [figure, clause] = [rateOf(line), clauseOf(line, result, lang)];
  const premiumLabel = result.adjustments ? LABELS.beforeSteps : WORDS.premium;
  const premium = showMoney(line.premium, currency, lang);
  if (!figure || !line.sumInsured) {
    const named = line.label === title ? '' : `\u00a0· ${line.label}`;
    return [
      {
        ...total(premiumLabel, named + (hasArithmetic(line.formula) ? ` = ${line.formula}` : ''), premium, clause),
        total: true,
      },
    ];
  }
  const rate = showExact(figure, lang);
  const brief = showBrief(figure, lang);
  // A rate of dozens of digits is of no use to a calculator: its factors are.
  const isUsable = rate.length <= CALCULATOR_DIGITS;
  const rateWorking = brief !== rate && isUsable ? `${line.formula} = ${rate}` : line.formula;
  const factor = isUsable ? (line.rateFraction ? `(${rate})` : rate) : WORDS.rate[lang].toLowerCase();
  const premiumWorking = `${showAmount(line.sumInsured, currency, lang)} × ${factor} / 100`;
  return [
    {
      ...total(
        WORDS.rate,
        hasArithmetic(rateWorking) || !line.parts ? ` = ${rateWorking}` : '',
        withPercent(brief, lang),
        clause,
      ),
      total: true,
    },
    total(premiumLabel, ` = ${premiumWorking}`, premium),
  ];
}

/** The one line of a quote that has no list of items. */
export function soleLine({ lines }: PricedResult): ResultLine | undefined {
  return lines.length === 1 && !lines[0]?.path ? lines[0] : undefined;
}

/** Each step with its value, range, clause and reason; for a quote of one line, on to the premium. */
export function steps(result: PricedResult, title: string, lang: Lang): Content[] {
  const line = soleLine(result);
  const shown = [...result.steps, ...(line?.steps ?? [])];
  const rows = [
    ...shown.flatMap((step) => stepRows(step, result, lang)),
    ...(line ? [...ownRows(line, lang), ...totalRows(line, result, title, lang)] : []),
  ];
  if (rows.length === 0) return [];

  const parts = [...shown.flatMap((step) => step.parts), ...(line?.parts ?? [])];
  const figures = parts.map((part) => withUnit(showExact(part, lang), part.unit, lang));
  figures.push(...shown.map((step) => withUnit(showBrief(step, lang), step.unit, lang)));
  if (line) figures.push(showMoney(line.premium, result.currency, lang));
  const ranges = [...shown, ...parts].flatMap(({ range }) => range ?? []);
  const clauses = [...shown, ...(line ? [line] : [])].map((step) => clauseOf(step, result, lang));
  clauses.push(...parts.flatMap(({ source }) => source ?? []));
  const asideWidth = (texts: string[], most: number): number => Math.min(most, widestOf(texts, SIZE.small, 'regular'));
  const columns = [
    { head: LABELS.step[lang] },
    {
      head: ranges.length > 0 ? WORDS.permitted[lang] : '',
      width: ranges.length > 0 ? asideWidth([WORDS.permitted[lang], ...ranges], 85) : 0,
    },
    { head: LABELS.source[lang], width: asideWidth([LABELS.source[lang], ...clauses], 140) },
    { head: LABELS.value[lang], width: Math.min(165, Math.max(72, widestOf(figures, SIZE.body))), right: true },
  ];
  const heading = result.rate ? LABELS.heading : line ? LABELS.headingInMoney : LABELS.sharedSteps;
  return section(heading[lang], [ruledTable(columns, rows), ...(line ? [roundingNote(result, lang)] : [])]);
}
