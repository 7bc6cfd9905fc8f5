import { showDate } from '../formats/date.ts';
import { NO_BREAK_SPACE, showMoney } from '../formats/show-number.ts';
import { countTerm, showTerm } from '../formats/term.ts';
import { REQUEST_FIELDS } from '../rating/path-labels.ts';
import { COMMON_LABELS } from '../wording/labels.ts';
import type { Lang } from '../wording/text.ts';
import type { Cover, CoverTerm, OfferOption } from './offer.ts';
import { OFFER_WORDS } from './words.ts';

/** A row of the options side by side, for the offer's pages and the client's view alike. */
export interface OfferRow {
  /** `mark`: a cell is `INCLUDED` or empty. `total` is money too. */
  kind: 'text' | 'money' | 'total' | 'mark';
  label: string;
  /** One for each option, empty where it has no such thing. Or a single one, for a text that all options share. */
  cells: string[];
  /** It tells more of the row above. */
  isDetail?: boolean;
}

export interface OfferTable {
  /** What all options share. */
  facts: { label: string; text: string }[];
  /** The covers with their sums, the terms of cover, and the facts in which the options differ. */
  cover: OfferRow[];
  /** A row for each day on which any option has a part due. Empty where all are paid at once on one day. */
  payment: OfferRow[];
  /** The conditions that all options share. Where they differ, they are the last row of `cover`. */
  conditions?: string;
}

export const INCLUDED = '✓';

/** An option's label may have commas and semicolons of its own. */
const BETWEEN = '\u00a0· ';
/** Where a list differs, its items are ticked off. More than so many that all options have are one line instead. */
const MOST_COMMON_MARKS = 3;

const isAlike = (texts: string[]): boolean => texts.every((text) => text === texts[0]);

/** Lines up the options' items by label, in the order first met. Namesakes within an option stay apart. */
function lineUp<Item extends { label: string }>(lists: Item[][]): { label: string; items: (Item | undefined)[] }[] {
  const rows = new Map<string, { label: string; items: (Item | undefined)[] }>();
  for (const [option, list] of lists.entries()) {
    const met = new Map<string, number>();
    for (const item of list) {
      const { label } = item;
      met.set(label, (met.get(label) ?? 0) + 1);
      const key = `${met.get(label)} ${label}`;
      const row = rows.get(key) ?? { label, items: lists.map(() => undefined) };
      row.items[option] = item;
      rows.set(key, row);
    }
  }
  return [...rows.values()];
}

/** `lists` has no entry for an option that lacks the cover: its silence is no difference. */
function termRows(lists: (CoverTerm[] | undefined)[], isDetail: boolean, lang: Lang): OfferRow[] {
  return lineUp(lists.map((terms) => terms ?? [])).flatMap(({ label, items }): OfferRow[] => {
    const values = items.map((term) => term?.values ?? []);
    const cells = values.map((each) => each.join(BETWEEN));
    const present = cells.filter((_, option) => lists[option]);
    if (isAlike(present)) return [{ kind: 'text', label, cells: present.slice(0, 1), isDetail }];
    if (!items.some((term) => term?.isList)) return [{ kind: 'text', label, cells, isDetail }];
    const all = [...new Set(values.flat())];
    const common = all.filter((value) => values.every((each, option) => !lists[option] || each.includes(value)));
    const inOneLine = common.length > MOST_COMMON_MARKS ? common : [];
    const marks = all
      .filter((value) => !inOneLine.includes(value))
      .map((value): OfferRow => {
        const ticks = values.map((each) => (each.includes(value) ? INCLUDED : ''));
        return { kind: 'mark', label: value, cells: ticks, isDetail: true };
      });
    const head = inOneLine.length > 0 ? `${label} (${OFFER_WORDS.inEveryOption[lang].toLowerCase()})` : label;
    return [{ kind: 'text', label: head, cells: [inOneLine.join(BETWEEN)], isDetail }, ...marks];
  });
}

/** A term is said once if every cover of an option has it alike, as the perils of a long schedule often are. */
function withCommonTerms(options: OfferOption[]): { covers: Cover[]; terms: CoverTerm[] }[] {
  const isCommon = (label: string): boolean =>
    options.every(({ covers }) =>
      isAlike(covers.map(({ terms }) => JSON.stringify(terms.filter((term) => term.label === label)))),
    );
  const labels = new Set(options.flatMap(({ covers }) => covers[0]?.terms.map(({ label }) => label) ?? []));
  const common = new Set([...labels].filter(isCommon));
  return options.map(({ covers, terms }) => ({
    covers: covers.map((cover) => ({ ...cover, terms: cover.terms.filter(({ label }) => !common.has(label)) })),
    terms: [...(covers[0]?.terms.filter(({ label }) => common.has(label)) ?? []), ...terms],
  }));
}

function coverRows(options: OfferOption[], lang: Lang): OfferRow[] {
  const money = (amount: string | undefined, option: number): string =>
    amount === undefined ? '' : showMoney(amount, options[option]?.currency ?? '', lang);
  const parts = withCommonTerms(options);
  const covers = lineUp(parts.map((part) => part.covers));
  const rows = covers.flatMap(({ label, items }): OfferRow[] => [
    {
      kind: 'money',
      label: items.some((cover) => cover?.sharesSum) ? `${label} (${OFFER_WORDS.sharedSum[lang]})` : label,
      cells: items.map((cover, option) => (cover ? money(cover.sumInsured, option) || INCLUDED : '')),
    },
    ...termRows(
      items.map((cover) => cover?.terms),
      true,
      lang,
    ),
  ]);
  const totals = options.map(({ sumInsured }, option) => money(sumInsured, option));
  const needsTotal = options.some(({ covers: own }) => own.filter(({ sumInsured }) => sumInsured).length > 1);
  if (needsTotal) rows.push({ kind: 'total', label: OFFER_WORDS.totalSumInsured[lang], cells: totals });
  const terms = parts.map((part) => part.terms);
  return [...rows, ...termRows(terms, false, lang)];
}

function paymentRows(options: OfferOption[], lang: Lang): OfferRow[] {
  const days = [...new Set(options.flatMap(({ schedule }) => schedule.map(({ due }) => due)))].sort();
  if (days.length < 2) return [];
  return days.map((day) => ({
    kind: 'money',
    label: showDate(day, lang),
    cells: options.map(({ schedule, currency }) => {
      const part = schedule.find(({ due }) => due === day);
      return part ? showMoney(part.amount, currency, lang) : '';
    }),
  }));
}

function showPeriod({ start, end }: OfferOption, lang: Lang): string {
  const parts = [`${showDate(start, lang)} –`, showDate(end, lang), `(${showTerm(countTerm(start, end), lang)})`];
  return parts.map((part) => part.replaceAll(' ', NO_BREAK_SPACE)).join(' ');
}

export function offerTable(options: OfferOption[], lang: Lang): OfferTable {
  const textRow = (label: string, of: (option: OfferOption) => string | undefined): OfferRow => ({
    kind: 'text',
    label,
    cells: options.map((option) => of(option) ?? ''),
  });
  const product = textRow(COMMON_LABELS.product[lang], (option) => option.product);
  const facts = [
    textRow(REQUEST_FIELDS.subject[lang], ({ subject }) => subject),
    textRow(COMMON_LABELS.term[lang], (option) => showPeriod(option, lang)),
  ];
  const conditions = textRow(REQUEST_FIELDS.conditions[lang], (option) => option.conditions);
  const differing = (...rows: OfferRow[]): OfferRow[] => rows.filter(({ cells }) => !isAlike(cells));
  return {
    facts: facts.flatMap(({ label, cells }) => (cells[0] && isAlike(cells) ? [{ label, text: cells[0] }] : [])),
    cover: [...differing(product), ...coverRows(options, lang), ...differing(...facts, conditions)],
    payment: paymentRows(options, lang),
    conditions: (isAlike(conditions.cells) && conditions.cells[0]) || undefined,
  };
}

/** The product's title, where all options are of one. */
export function offerTitle(options: OfferOption[], lang: Lang): string {
  const titles = options.map(({ product }) => product);
  return (isAlike(titles) && titles[0]) || OFFER_WORDS.severalProducts[lang];
}
