import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { showMoney } from '../../../shared/formats/show-number.ts';
import type { OfferOption } from '../../../shared/offers/offer.ts';
import { optionName } from '../../../shared/offers/words.ts';
import { showPayment } from '../../../shared/rating/instalments.ts';
import { amountInWords } from '../../documents/amount-in-words.ts';
import { COLOUR, MUTED, WIDTH } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import type { Setting } from './setting.ts';

const GAP = 4;
/** By the number of options. */
const PADDINGS = [18, 18, 13, 10];
const FIGURE_SIZES = [2.7, 2.2, 1.85, 1.6];

/** A card for each option: its premium in figures and words, and how it is paid. */
export function premiums(options: OfferOption[], label: string, { lang, fontSize, space }: Setting): Content {
  const count = options.length;
  const padding = PADDINGS[count - 1] ?? 0;
  const inner = (WIDTH - GAP * (count - 1)) / count - 2 * padding;
  const figures = options.map(({ premium, currency }) => showMoney(premium, currency, lang));
  const [wanted, room] = [fontSize * (FIGURE_SIZES[count - 1] ?? 1), count === 1 ? inner * 0.56 : inner];
  const figureSize = Math.min(wanted, (wanted * room) / widestOf(figures, wanted));
  const small = fontSize - (count > 2 ? 1.6 : 0.8);

  const parts = options.map(({ premium, currency, schedule }, at) => ({
    price: [
      ...(count > 1 ? [{ text: optionName(at + 1)[lang], bold: true, fontSize: fontSize + 1, marginBottom: 4 }] : []),
      { text: label, ...MUTED, fontSize: small },
      { text: figures[at] ?? '', bold: true, color: COLOUR.accent, fontSize: figureSize, lineHeight: 1, marginTop: 1 },
    ],
    words: { text: amountInWords(premium, currency, lang) ?? '', fontSize: small, marginTop: 3 },
    payment: { text: showPayment(schedule, lang), bold: true, fontSize: small, marginTop: 4 },
  }));
  const cell = (...stack: Content[]): TableCell => ({ stack, fillColor: COLOUR.accentTint });
  const wide = ({ price, words, payment }: (typeof parts)[number]): TableCell =>
    cell({
      columns: [
        { stack: price, width: inner * 0.58 },
        { stack: [words, payment], width: inner * 0.42 },
      ],
    });
  const body =
    count === 1
      ? [parts.map(wide)]
      : [parts.map(({ price, words }) => cell(...price, words)), parts.map(({ payment }) => cell(payment))];
  return {
    table: { widths: options.map(() => inner), body },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (line) => (line === 0 || line === count ? 0 : GAP),
      vLineColor: () => 'white',
      paddingLeft: () => padding,
      paddingRight: () => padding,
      paddingTop: (row) => (row === 0 ? space * 0.35 + 6 : 0),
      paddingBottom: (row) => (row === body.length - 1 ? space * 0.35 + 6 : 0),
    },
    marginTop: GAP,
  };
}
