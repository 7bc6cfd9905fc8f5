import { showDate } from '../formats/date.ts';
import { showChange, showMoney, showShort, withPercent } from '../formats/show-number.ts';
import { COMMON_LABELS } from '../wording/labels.ts';
import type { Lang, Text } from '../wording/text.ts';
import { showPayment } from './instalments.ts';
import { changesPremium, hasArithmetic, rateOf } from './line-words.ts';
import { writtenTexts, type Particulars } from './particulars.ts';
import { REQUEST_FIELDS } from './path-labels.ts';
import type { FactorEffect } from './request.ts';
import type { Figure, PricedResult, QuoteResult, ResultInput, ResultStep } from './result.ts';

export const COMPARISON_GROUPS = {
  price: { ru: 'Итог', en: 'Price' },
  terms: { ru: 'Условия', en: 'Terms' },
  lines: { ru: 'Объекты и расходы', en: 'Items insured' },
  steps: { ru: 'Расчёт тарифа', en: 'Rating steps' },
} satisfies Record<string, Text>;
export type ComparisonGroup = keyof typeof COMPARISON_GROUPS;

export interface ComparisonRow {
  /** Unique among the rows. The premium's is `premium`. */
  key: string;
  group: ComparisonGroup;
  label: string;
  /** One for each result, in words; null where that result has no such thing. */
  cells: (string | null)[];
  differs: boolean;
}

export const EFFECT_WORDS: Record<FactorEffect, Text> = {
  lowers: { ru: 'снижает риск', en: 'lowers the risk' },
  neutral: { ru: 'не влияет', en: 'neutral' },
  raises: { ru: 'повышает риск', en: 'raises the risk' },
};

const WORDS = {
  premium: { ru: 'Страховая премия', en: 'Premium' },
  rate: COMMON_LABELS.rate,
  sumInsured: COMMON_LABELS.sumInsured,
  status: COMMON_LABELS.status,
  rated: { ru: 'В пределах тарифа', en: 'Within the tariff' },
  referred: { ru: 'Требует согласования', en: 'Needs approval' },
  refused: { ru: 'Не рассчитан', en: 'Not priced' },
  term: COMMON_LABELS.term,
  edition: { ru: 'Редакция тарифа', en: 'Tariff edition' },
  degree: COMMON_LABELS.riskDegree,
  covers: { ru: 'риски', en: 'risks' },
  details: { ru: 'сведения', en: 'details' },
  overridden: { ru: 'вручную', en: 'overridden' },
} satisfies Record<string, Text>;

interface Entry {
  key: string;
  group: ComparisonGroup;
  label: string;
  text: string;
  /** What is compared, where the words are shortened. */
  exact?: string;
}

const exactly = ({ value, fraction }: Figure): string => fraction ?? value;

function stepText(step: ResultStep, lang: Lang): string {
  const figure = showShort(step, lang);
  const shown = step.unit === 'percent' ? withPercent(figure, lang) : figure;
  return step.override ? `${shown} (${WORDS.overridden[lang]})` : shown;
}

/** Whether an input is just the quote's sum insured, which has a place of its own. */
export function repeatsTotal({ label, text }: ResultInput, result: PricedResult, lang: Lang): boolean {
  const { sumInsured, currency } = result;
  return sumInsured !== undefined && label === WORDS.sumInsured[lang] && text === showMoney(sumInsured, currency, lang);
}

function entriesOf(result: QuoteResult, request: Particulars, lang: Lang): Entry[] {
  const entries: Entry[] = [];
  const add = (group: ComparisonGroup, key: string, label: string, text: string, exact?: string): void =>
    void entries.push({ group, key, label, text, exact });
  const money = (amount: string): string => showMoney(amount, result.currency, lang);
  const priced = result.status === 'refused' ? undefined : result;

  if (priced) {
    add('price', 'premium', WORDS.premium[lang], money(priced.premium));
    const { rate, sumInsured } = priced;
    if (rate) add('price', 'rate', WORDS.rate[lang], withPercent(showShort(rate, lang), lang), exactly(rate));
    if (sumInsured) add('price', 'sumInsured', WORDS.sumInsured[lang], money(sumInsured));
  }
  add('price', 'status', WORDS.status[lang], WORDS[result.status][lang]);

  const { term, tariff, riskDegree } = result;
  if (term) add('terms', 'term', WORDS.term[lang], `${showDate(term.start, lang)} – ${showDate(term.end, lang)}`);
  if (priced?.schedule) {
    const days = priced.schedule.map(({ due }) => due).join();
    add('terms', 'payment', REQUEST_FIELDS.payment[lang], showPayment(priced.schedule, lang), days);
  }
  // A coefficient that is a step by itself is compared there.
  const typedSteps = new Set(
    result.steps.map(({ parts, value }) => parts.length === 1 && parts[0]?.value === value && parts[0].path),
  );
  for (const input of priced?.inputs ?? []) {
    if (!priced || repeatsTotal(input, priced, lang) || typedSteps.has(input.path)) continue;
    add('terms', input.path, input.label, input.text);
  }
  if (riskDegree) add('terms', 'degree', WORDS.degree[lang], riskDegree.label);
  for (const { id, label, effect } of riskDegree?.grounds ?? []) {
    add('terms', `ground:${id}`, label, EFFECT_WORDS[effect][lang]);
  }
  for (const { id, label, text } of writtenTexts(request, lang)) add('terms', id, label, text);
  if (tariff) add('terms', 'edition', WORDS.edition[lang], tariff.edition, tariff.fingerprint);

  // Lines are matched by name, so that removing the first object does not mark all the others as changed.
  const seen = new Map<string, number>();
  for (const line of result.lines) {
    seen.set(line.label, (seen.get(line.label) ?? 0) + 1);
    const key = `line:${seen.get(line.label)}:${line.label}`;
    if (line.path || result.lines.length > 1) {
      const rate = rateOf(line);
      const insured = line.sumInsured && money(line.sumInsured);
      const working = rate ? `${insured} × ${withPercent(showShort(rate, lang), lang)}` : line.formula;
      add(
        'lines',
        key,
        line.label,
        hasArithmetic(working) ? `${working} =\u00a0${money(line.premium)}` : money(line.premium),
      );
      if (insured && !rate)
        add('lines', `${key}:sum`, `${line.label}: ${WORDS.sumInsured[lang].toLowerCase()}`, insured);
      if (line.details) add('lines', `${key}:details`, `${line.label}: ${WORDS.details[lang]}`, line.details);
      const covers = line.steps.flatMap(({ parts }) => parts.map(({ label }) => label)).join(', ');
      if (rate && covers && covers !== line.label)
        add('lines', `${key}:covers`, `${line.label}: ${WORDS.covers[lang]}`, covers);
    } else {
      for (const step of line.steps) add('steps', `step:${step.id}`, step.label, stepText(step, lang), exactly(step));
    }
  }
  for (const step of result.steps) add('steps', `step:${step.id}`, step.label, stepText(step, lang), exactly(step));
  for (const { id, label, change } of priced?.adjustments?.filter(changesPremium) ?? []) {
    add('steps', `step:${id}`, label, showChange(change, result.currency, lang, showMoney));
  }
  return entries;
}

/**
 * Sets results side by side: the options of a draft, or a quote and its revision. They must be worded in `lang`.
 * Their `requests` add the texts that do not bear on the price.
 */
export function compareResults(results: QuoteResult[], lang: Lang, requests: Particulars[] = []): ComparisonRow[] {
  const columns = results.map(
    (result, at) => new Map(entriesOf(result, requests[at] ?? {}, lang).map((entry) => [entry.key, entry])),
  );
  const order: Entry[] = [];
  for (const column of columns) {
    let place = 0;
    for (const entry of column.values()) {
      // A row that earlier results lack goes after the row that it follows in its own.
      const known = order.findIndex(({ key }) => key === entry.key);
      if (known < 0) order.splice(place++, 0, entry);
      else place = known + 1;
    }
  }
  const groups = Object.keys(COMPARISON_GROUPS);
  return order
    .toSorted((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group))
    .map(({ key, group, label }) => {
      const entries = columns.map((column) => column.get(key));
      // A refused result lacks most rows, and that is no difference between the others.
      const known = entries.filter(
        (entry, index) => entry || key === 'premium' || results[index]?.status !== 'refused',
      );
      const variants = new Set(known.map((entry) => entry && `${entry.text}\n${entry.exact}`));
      return { key, group, label, cells: entries.map((entry) => entry?.text ?? null), differs: variants.size > 1 };
    });
}
