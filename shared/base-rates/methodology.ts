import { Decimal } from 'decimal.js';
import { NO_BREAK_SPACE, showNumber, withPercent } from '../formats/show-number.ts';
import type { Lang, Text } from '../wording/text.ts';

// The terms of Methodology I (order 02-03-36 of 8 July 1993), by which the filed tariffs derive their base rates.

export const JUSTIFICATION: Text = { ru: 'Обоснование базовых ставок', en: 'Base rate justification' };

/** Plain decimals. `loading` is in percent; the probability, severity and guarantee are fractions. */
export type Assumptions = Record<'contracts' | 'probability' | 'severity' | 'guarantee' | 'loading', string>;

/** In percent of the sum insured, but for `alpha`. */
export type BaseRate = Record<'alpha' | 'base' | 'riskLoading' | 'net' | 'gross', string>;

export interface AssumptionProblem {
  field: keyof Assumptions;
  /** The field is merely not filled in yet. */
  empty: boolean;
  /** Follows the field's label and a colon. */
  cause: Text;
}

/** In one justification. */
export const MAX_RISKS = 50;
export const MAX_RISK_NAME = 500;

export const GUARANTEES = [
  { guarantee: '0.84', alpha: '1' },
  { guarantee: '0.9', alpha: '1.3' },
  { guarantee: '0.95', alpha: '1.645' },
  { guarantee: '0.98', alpha: '2' },
  { guarantee: '0.9986', alpha: '3' },
] as const;

export function alphaFor(guarantee: string): string | undefined {
  return GUARANTEES.find((row) => new Decimal(row.guarantee).eq(guarantee))?.alpha;
}

/** In symbols and formulas, `_` makes the next letter a subscript. */
export const ASSUMPTIONS: Record<keyof Assumptions, { symbol: string; label: Text }> = {
  contracts: { symbol: 'n', label: { ru: 'Планируемое число договоров', en: 'Planned number of contracts' } },
  probability: { symbol: 'q', label: { ru: 'Вероятность страхового случая', en: 'Probability of a claim' } },
  severity: { symbol: 'S_b/S', label: { ru: 'Средняя убыточность страховой суммы', en: 'Mean claim to sum insured' } },
  guarantee: { symbol: 'γ', label: { ru: 'Гарантия безопасности', en: 'Safety guarantee' } },
  loading: { symbol: 'f', label: { ru: 'Доля нагрузки в брутто-ставке', en: 'Expense loading of the gross rate' } },
};
export const ASSUMPTION_FIELDS = Object.keys(ASSUMPTIONS) as (keyof Assumptions)[];

export type RatePart = Exclude<keyof BaseRate, 'alpha'>;

export const RATE_PARTS: Record<RatePart, { symbol: string; formula: string; label: Text }> = {
  base: { symbol: 'T_o', formula: '100 × S_b/S × q', label: { ru: 'Основная часть нетто-ставки', en: 'Base part' } },
  riskLoading: {
    symbol: 'T_r',
    formula: '1.2 × T_o × α(γ) × √((1 − q) / (n × q))',
    label: { ru: 'Рисковая надбавка', en: 'Risk loading' },
  },
  net: { symbol: 'T_n', formula: 'T_o + T_r', label: { ru: 'Нетто-ставка', en: 'Net rate' } },
  gross: { symbol: 'T_b', formula: 'T_n × 100 / (100 − f)', label: { ru: 'Брутто-ставка', en: 'Gross rate' } },
};
export const RATE_PART_NAMES = Object.keys(RATE_PARTS) as RatePart[];

export function showFormula(part: RatePart, lang: Lang): string {
  return RATE_PARTS[part].formula.replace('1.2', showNumber('1.2', lang));
}

/** A derived rate to some significant digits, with the sign that says whether that is all of it. */
export function shortRate(rate: string, lang: Lang, digits = 6): { sign: '=' | '≈'; figure: string } {
  const short = new Decimal(rate).toSignificantDigits(digits, Decimal.ROUND_HALF_UP);
  return { sign: short.eq(rate) ? '=' : '≈', figure: showNumber(short.toFixed(), lang) };
}

/** `≈ 0.707%`, or `0.018%` where that is all of it. */
export function showRate(rate: string, lang: Lang, digits?: number): string {
  const { sign, figure } = shortRate(rate, lang, digits);
  return withPercent(sign === '=' ? figure : `${sign}${NO_BREAK_SPACE}${figure}`, lang);
}

/** A part's formula with figures in place of its symbols. A shortened figure ends in `…`. */
export function showWorking(part: RatePart, assumptions: Assumptions, rate: BaseRate, lang: Lang): string {
  const derived = (value: string): string => {
    const cut = new Decimal(value).toSignificantDigits(8, Decimal.ROUND_DOWN);
    return `${showNumber(cut.toFixed(), lang)}${cut.eq(value) ? '' : '…'}`;
  };
  const figures: Record<string, string> = {
    'S_b/S': showNumber(assumptions.severity, lang),
    'α(γ)': showNumber(rate.alpha, lang),
    T_o: showNumber(rate.base, lang),
    T_r: derived(rate.riskLoading),
    T_n: derived(rate.net),
    q: showNumber(assumptions.probability, lang),
    n: showNumber(assumptions.contracts, lang),
    f: showNumber(assumptions.loading, lang),
  };
  return showFormula(part, lang).replace(/S_b\/S|α\(γ\)|T_.|[qnf]/g, (symbol) => figures[symbol] ?? symbol);
}

/** Splits symbols at their subscripts, for a page or a screen to set. */
export function withSubscripts(symbols: string): { text: string; subscript: boolean }[] {
  return symbols
    .split(/_(.)/)
    .map((text, index) => ({ text, subscript: index % 2 === 1 }))
    .filter(({ text }) => text !== '');
}

export const METHODOLOGY_NOTE: Text = {
  ru: 'Методика (I) утверждена распоряжением Росстрахнадзора от 08.07.1993 № 02-03-36. Распоряжение больше не действует; методика применяется потому, что на ней основаны тарифы страховщика.',
  en: 'Methodology I was approved by order 02-03-36 of the Russian insurance supervisor of 8 July 1993. The order is no longer in force; the method is used because the insurer’s tariffs rest on it.',
};
