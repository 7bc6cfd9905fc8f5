import type { Content } from 'pdfmake/interfaces.js';
import { showDate } from '../../../shared/formats/date.ts';
import { showMoney, showNumber, withPercent } from '../../../shared/formats/show-number.ts';
import { countTerm, showTerm } from '../../../shared/formats/term.ts';
import type { Quote } from '../../../shared/issuing/quote.ts';
import { rateRemark } from '../../../shared/rating/line-words.ts';
import { writtenTexts } from '../../../shared/rating/particulars.ts';
import { backdating, type PricedResult } from '../../../shared/rating/result.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { amountInWords } from '../../documents/amount-in-words.ts';
import { showHeadline } from '../../documents/figures.ts';
import {
  markedList,
  panel,
  PANEL_PADDING,
  ruledTable,
  section,
  type Inline,
  type Row,
} from '../../documents/layout/blocks.ts';
import { COLOUR, MUTED, SIZE, WIDTH } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import { WORDS } from '../../documents/words.ts';

const PREMIUM_WIDTH = 210;
const GAP = 16;
const PREMIUM_SIZE = 19;

const LABELS = {
  term: { ru: 'Срок страхования', en: 'Term' },
  backdated: { ru: 'Задним числом: начало раньше дня выпуска', en: 'Backdated: it starts before the day of issue' },
  validUntil: { ru: 'Расчёт действует до', en: 'Quote valid until' },
  underwriter: { ru: 'Андеррайтер', en: 'Underwriter' },
  revises: { ru: 'Взамен расчёта', en: 'Revision of' },
  renews: { ru: 'Продление расчёта', en: 'Renewal of' },
  inRoubles: { ru: 'В рублях', en: 'In roubles' },
  inclusive: { ru: 'включительно', en: 'inclusive' },
  meanRate: { ru: 'Средний тариф', en: 'Mean rate' },
  referral: {
    ru: 'Требует согласования. Без подписи согласующего расчёт не действует.',
    en: 'Needs approval. This quote does not stand without an approver’s signature.',
  },
} satisfies Record<string, Text>;

function facts({ request, result, lang, ...header }: Quote, width: number): Content {
  const { start, end } = result.term;
  const row = (label: Text, ...text: Inline[]): Row => ({ cells: [{ text: label[lang], ...MUTED }, { text }] });
  const optional = (label: Text, text?: string): Row[] => (text ? [row(label, text)] : []);
  const rows = [
    row(WORDS.insured, { text: request.insured?.name?.trim() || '—', bold: true }),
    ...optional(WORDS.inn, request.insured?.inn && String(request.insured.inn).trim()),
    row(LABELS.term, `${showDate(start, lang)} – ${showDate(end, lang)}`, {
      text: ` (${showTerm(countTerm(start, end), lang).replaceAll(' ', '\u00a0')})`,
      ...MUTED,
    }),
    ...(backdating(result) ? [{ cells: [{ text: '' }, { text: LABELS.backdated[lang], color: COLOUR.warning }] }] : []),
    ...(result.sumInsured
      ? [row(WORDS.sumInsured, { text: showMoney(result.sumInsured, result.currency, lang), bold: true })]
      : []),
    ...optional(LABELS.inRoubles, roubleEquivalent(result, lang)),
    row(LABELS.validUntil, `${showDate(header.validUntil, lang)} ${LABELS.inclusive[lang]}`),
    ...optional(LABELS.underwriter, header.underwriter),
    ...writtenTexts(request, lang)
      .filter(({ kind }) => kind === 'line')
      .map(({ label, text }): Row => ({ cells: [{ text: label, ...MUTED }, { text }] })),
    ...optional(LABELS.revises, header.revises),
    ...optional(LABELS.renews, header.renews),
  ];
  return ruledTable([{ width: widestOf([LABELS.validUntil[lang]], SIZE.body) }, {}], rows, { width, ruled: false });
}

function roubleEquivalent({ roubleEquivalent: equivalent, currency }: PricedResult, lang: Lang): string | undefined {
  if (!equivalent) return undefined;
  const [premium, sum] = [equivalent.premium, equivalent.sumInsured].map(
    (amount) => amount && showMoney(amount, 'RUB', lang),
  );
  const [rate, date] = [showNumber(equivalent.rate, lang), showDate(equivalent.date, lang)];
  return lang === 'ru'
    ? `Премия ${premium}${sum ? `, страховая сумма ${sum}` : ''} по курсу ${rate}\u00a0₽ за\u00a01\u00a0${currency} на\u00a0${date}`
    : `Premium ${premium}${sum ? ` and sum insured ${sum}` : ''} at ${rate}\u00a0RUB to\u00a01\u00a0${currency} on ${date}`;
}

function premiumPanel(result: PricedResult, lang: Lang): Content {
  const premium = showMoney(result.premium, result.currency, lang);
  const room = PREMIUM_WIDTH - 2 * PANEL_PADDING - 2;
  const fontSize = Math.max(8, Math.min(PREMIUM_SIZE, (PREMIUM_SIZE * room) / widestOf([premium], PREMIUM_SIZE)));
  const rateLabel = result.lines.length > 1 ? LABELS.meanRate : WORDS.rate;
  const rate =
    result.rate &&
    `${rateLabel[lang]} ${withPercent(showHeadline(result.rate, lang), lang)}${rateRemark(result, lang)}`;
  return panel(
    [
      { text: WORDS.premium[lang], ...MUTED },
      { text: premium, bold: true, fontSize, color: COLOUR.accent, margin: [0, 1, 0, 1] },
      { text: amountInWords(result.premium, result.currency, lang) ?? '' },
      ...(rate ? [{ text: rate, ...MUTED, marginTop: 3 }] : []),
    ],
    PREMIUM_WIDTH,
    COLOUR.accent,
    COLOUR.accentTint,
  );
}

function referral({ notices, status }: PricedResult, lang: Lang): Content[] {
  if (status !== 'referred') return [];
  const causes = notices
    .filter(({ severity }) => severity === 'referral')
    .map(({ message }) => ({ mark: '•', text: [message] }));
  const words: Content[] = [
    { text: LABELS.referral[lang], bold: true, color: COLOUR.warning, margin: [0, 0, 0, 1] },
    markedList(causes, WIDTH - 2 * PANEL_PADDING - 2),
  ];
  return [{ stack: [panel(words, WIDTH, COLOUR.warning, COLOUR.warningTint)], margin: [0, 9, 0, 0] }];
}

/** Who is insured, when, for how much, at what premium, and why an approver must see it. */
export function summary(quote: Quote): Content[] {
  const factsWidth = WIDTH - PREMIUM_WIDTH - GAP;
  return [
    {
      columnGap: GAP,
      columns: [
        { width: factsWidth, stack: [facts(quote, factsWidth)] },
        { width: PREMIUM_WIDTH, stack: [premiumPanel(quote.result, quote.lang)] },
      ],
    },
    ...referral(quote.result, quote.lang),
    // In no table, whose row would be dropped if it were taller than a page.
    ...writtenTexts(quote.request, quote.lang).flatMap(({ kind, label, text }) =>
      kind === 'line' ? [] : section(label, [{ text, preserveLeadingSpaces: true }]),
    ),
  ];
}
