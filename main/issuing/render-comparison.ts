import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { showDate } from '../../shared/formats/date.ts';
import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { showMoney } from '../../shared/formats/show-number.ts';
import { compareResults, COMPARISON_GROUPS, type ComparisonRow } from '../../shared/rating/comparison.ts';
import { PARTICULARS, type Particulars } from '../../shared/rating/particulars.ts';
import type { QuoteResult } from '../../shared/rating/result.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { markedList, note, ruledTable, section, title, type Row } from '../documents/layout/blocks.ts';
import { letterhead, runningFoot, runningHead, type Sender } from '../documents/layout/letterhead.ts';
import { COLOUR, MUTED, SIZE, SMALL, textWidth } from '../documents/layout/style.ts';
import { writePdf, type WrittenPdf } from '../documents/pdf/write-pdf.ts';
import { WORDS } from '../documents/words.ts';

export interface ComparedOption {
  name: string;
  insured: string;
  product: string;
  request: Particulars;
  result: QuoteResult;
}

export interface ComparisonFacts extends Sender {
  options: ComparedOption[];
  lang: Lang;
  underwriter: string;
  madeAt: string;
}

const LABELS = {
  kind: { ru: 'Сравнение вариантов', en: 'Comparison of options' },
  option: { ru: 'Вариант', en: 'Option' },
  againstFirst: { ru: 'к первому варианту', en: 'against the first option' },
  remarks: { ru: 'Замечания', en: 'Remarks' },
  unsigned: {
    ru: 'Для обсуждения: документ не подписан и не заменяет лист расчёта',
    en: 'For discussion: not signed, and not a calculation sheet',
  },
  legend: {
    ru: 'Знак ≠ отмечает строки, в которых варианты различаются; выделено то, что отличается от первого варианта. Знак ≈ отмечает сокращённую запись.',
    en: 'The sign ≠ marks the rows in which the options differ; what differs from the first option is highlighted. The sign ≈ marks a shortened figure.',
  },
} satisfies Record<string, Text>;

const distinct = (words: string[]): string => [...new Set(words.filter(Boolean))].join('; ');

/** Nothing where either has no premium, or their currencies differ. */
function premiumChange(result: QuoteResult | undefined, first: QuoteResult | undefined, lang: Lang): Content[] {
  if (!result?.premium || !first?.premium || result.currency !== first.currency) return [];
  const change = new ExactDecimal(result.premium).minus(first.premium);
  if (change.isZero()) return [];
  const amount = `${change.gt(0) ? '+' : ''}${showMoney(change.toFixed(), result.currency, lang)}`;
  return [{ text: `${amount} ${LABELS.againstFirst[lang]}`, ...SMALL }];
}

function comparedRow({ key, label, cells, differs }: ComparisonRow, results: QuoteResult[], lang: Lang): Row {
  const figures = cells.map((cell, index): TableCell => {
    const marked = differs && cell !== cells[0] && (cell !== null || results[index]?.status !== 'refused');
    const text = cell ?? '—';
    const stack: Content[] =
      key === 'premium'
        ? [{ text, bold: true, fontSize: 11, color: COLOUR.accent }, ...premiumChange(results[index], results[0], lang)]
        : [{ text, bold: marked }];
    return { stack, fillColor: marked ? COLOUR.warningTint : undefined };
  });
  return {
    cells: [{ text: differs ? '≠' : '', bold: true, color: COLOUR.warning }, { text: label, ...MUTED }, ...figures],
  };
}

const isLongText = ({ key }: ComparisonRow): boolean =>
  PARTICULARS.some(({ id, kind }) => id === key && kind === 'paragraphs');

/** In no table, whose row would be dropped if it were taller than a page. A text that all share is given once. */
function longText({ label, cells, differs }: ComparisonRow, options: ComparedOption[]): Content[] {
  const words = (text?: string | null): Content => ({ text: text ?? '—', preserveLeadingSpaces: true });
  if (!differs) return section(label, [words(cells.find(Boolean))]);
  const each = options.flatMap(({ name }, at) => [{ text: name, bold: true, marginTop: 3 }, words(cells[at])]);
  return section(`≠ ${label}`, each);
}

function comparisonTable(options: ComparedOption[], compared: ComparisonRow[], width: number, lang: Lang): Content {
  const results = options.map(({ result }) => result);
  const rows = compared.flatMap((row, index): Row[] => {
    const opensGroup = index > 0 && row.group !== compared[index - 1]?.group;
    const name: TableCell = {
      text: COMPARISON_GROUPS[row.group][lang],
      bold: true,
      color: COLOUR.accent,
      margin: [0, 6, 0, 0],
    };
    return [...(opensGroup ? [{ cells: [{ text: '' }, name] }] : []), comparedRow(row, results, lang)];
  });
  const heads = options.map(({ name }) => ({
    head: { text: name, bold: true, fontSize: SIZE.heading, color: COLOUR.ink },
  }));
  return ruledTable([{ width: 6 }, { width: 150 }, ...heads], rows, { width });
}

/** Why an option needs approval or has no price. */
function remarks(options: ComparedOption[], width: number, lang: Lang): Content[] {
  const items = options.flatMap(({ name, result }) =>
    result.notices
      .filter(({ severity }) => severity === (result.status === 'refused' ? 'error' : 'referral'))
      .map(({ message }) => ({ mark: '•', text: [{ text: `${name}. `, bold: true }, message] })),
  );
  return section(LABELS.remarks[lang], items.length > 0 ? [markedList(items, width)] : []);
}

/** Up to four options side by side, with their differences marked. */
export function renderComparison(facts: ComparisonFacts): Promise<WrittenPdf> {
  const { lang, madeAt, underwriter } = facts;
  const options = facts.options.map((option, index) => ({
    ...option,
    name: option.name.replace(/\s+/g, ' ').trim() || `${LABELS.option[lang]} ${index + 1}`,
  }));
  const [results, requests] = [options.map(({ result }) => result), options.map(({ request }) => request)];
  const compared = compareResults(results, lang, requests);
  const tabled = compared.filter((row) => !isLongText(row));
  const orientation = options.length > 2 ? 'landscape' : 'portrait';
  const width = textWidth(orientation);
  const people: [Text, string][] = [
    [WORDS.insured, distinct(options.map(({ insured }) => insured))],
    [WORDS.underwriter, underwriter],
  ];
  const name = `${LABELS.kind[lang]} · ${showDate(madeAt, lang)}`;
  return writePdf({
    lang,
    title: name,
    author: facts.insurer.name || underwriter,
    madeAt,
    orientation,
    body: [
      letterhead(facts, LABELS.kind[lang], showDate(madeAt, lang), width),
      title(distinct(options.map(({ product }) => product)) || LABELS.kind[lang]),
      {
        stack: people.flatMap(([label, text]) =>
          text ? [{ text: [{ text: `${label[lang]}: `, ...MUTED }, text] }] : [],
        ),
        margin: [0, 0, 0, 8],
      },
      comparisonTable(options, tabled, width, lang),
      note(LABELS.legend[lang]),
      ...compared.filter(isLongText).flatMap((row) => longText(row, options)),
      ...remarks(options, width, lang),
    ],
    header: runningHead([LABELS.unsigned[lang]]),
    footer: runningFoot(name, lang, width),
    attachments: [],
  });
}
