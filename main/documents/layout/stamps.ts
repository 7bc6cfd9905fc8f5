import type { CanvasRect, Column, Content } from 'pdfmake/interfaces.js';
import { showSigningTime, showValidity, type CertificateSummary } from '../../../shared/signing/certificate.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { printable } from '../pdf/printable.ts';
import { widestOf } from '../pdf/typeface.ts';
import { writePdf, type PdfPlan, type WrittenPdf } from '../pdf/write-pdf.ts';
import type { RenderedPdf } from '../rendered-pdf.ts';
import { STAMP_LABELS } from '../words.ts';
import { COLOUR, MARGINS, PAPER, SIZE, WIDTH } from './style.ts';

const STAMP = { width: 245, height: 84 };
const PADDING = 10;
const INNER = STAMP.width - 2 * PADDING;
const LABEL_WIDTH = 56;
const SPACE_ABOVE = 13;
const LAST_WORDS_HEIGHT = 80;
const CLOSE_LINES = 0.96;
/** A longer document gains too little from a page saved. */
const MOST_PAGES_SET_CLOSE = 4;
/** Tried in turn, and spread over the pages. */
const POINTS_SENT_ON = [70, 140, 220, 300];
const LINE = SIZE.small * 1.28;

const WORDS = {
  signed: { ru: 'ДОКУМЕНТ ПОДПИСАН ЭЛЕКТРОННОЙ ПОДПИСЬЮ', en: 'THIS DOCUMENT IS ELECTRONICALLY SIGNED' },
  ...STAMP_LABELS,
  unsigned: { ru: 'Черновик не подписан', en: 'This draft is not signed' },
  approval: { ru: 'Место для подписи согласующего', en: 'Place for the approver’s signature' },
} satisfies Record<string, Text>;

function frame(place: string, height: number, style: Partial<CanvasRect>, ...inside: CanvasRect[]): Content {
  const rectangle = { type: 'rect' as const, x: 0, y: 0, w: STAMP.width, h: height, r: 4, place, ...style };
  return { canvas: [rectangle, ...inside] };
}

function emptyPlace(place: string, words: string): Column {
  const lift = STAMP.height / 2 + 5;
  // Wholly inside the place, so that a stamp covers it.
  const dashes = { x: 1, y: 1, w: STAMP.width - 2, h: STAMP.height - 2, r: 4, lineWidth: 0.5, dash: { length: 3 } };
  return {
    width: STAMP.width,
    stack: [
      frame(place, STAMP.height, { lineColor: 'white' }, { type: 'rect', lineColor: COLOUR.muted, ...dashes }),
      { text: words, alignment: 'center', color: COLOUR.muted, margin: [0, -lift, 0, lift - 11] },
    ],
  };
}

function stamp(certificate: CertificateSummary, signedAt: string, lang: Lang): Column {
  const facts: [Text, string][] = [
    [WORDS.owner, certificate.name.replace(/\s+/g, ' ')],
    [WORDS.certificate, certificate.serialNumber],
    [WORDS.valid, showValidity(certificate, lang)],
    [WORDS.signedAt, showSigningTime(signedAt, lang)],
  ];
  // The frame is drawn first, so it grows by an estimate for a name that takes several lines.
  const valueWidth = INNER - LABEL_WIDTH;
  const lines = facts.reduce(
    (count, [, value]) => count + Math.ceil(widestOf([printable(value)], SIZE.small) / (valueWidth * 0.85)),
    0,
  );
  const height = Math.max(STAMP.height, 35 + lines * LINE + facts.length * 2.6);
  return {
    width: STAMP.width,
    color: COLOUR.accent,
    fontSize: SIZE.small,
    stack: [
      {
        relativePosition: { x: PADDING, y: PADDING + 1 },
        stack: [
          { columns: [{ text: WORDS.signed[lang], bold: true, fontSize: 7.5, width: INNER }], margin: [0, 0, 0, 7] },
          ...facts.map(([label, value]): Content => ({
            columns: [
              { text: label[lang], width: LABEL_WIDTH },
              { text: value, width: valueWidth, bold: label === WORDS.owner },
            ],
            margin: [0, 0, 0, 2.6],
          })),
        ],
      },
      frame('signature', height, { lineColor: COLOUR.accent, lineWidth: 1 }),
    ],
  };
}

export interface Signing {
  /** Absent on a draft. */
  certificate?: CertificateSummary;
  signedAt: string;
  needsApproval?: boolean;
}

/** The stamps, kept on one page with the words that they close. The words stand beside a lone stamp. */
export function signatureBlock(lastWords: Content[], signing: Signing, lang: Lang): Content {
  const { certificate, signedAt, needsApproval } = signing;
  const first = certificate ? stamp(certificate, signedAt, lang) : emptyPlace('signature', WORDS.unsigned[lang]);
  const pair = (...columns: Column[]): Content => ({ columns, columnGap: WIDTH - 2 * STAMP.width });
  const stack: Content[] = needsApproval
    ? [{ stack: lastWords, margin: [0, 0, 0, 9] }, pair(first, emptyPlace('approval', WORDS.approval[lang]))]
    : [pair({ stack: lastWords, width: STAMP.width }, first)];
  return { stack, unbreakable: true, margin: [0, SPACE_ABOVE, 0, 0] };
}

function withStampPlaces({ bytes, places }: WrittenPdf): RenderedPdf {
  const signatureBox = places.get('signature');
  if (!signatureBox) throw new Error('The document has no place for a signature');
  return { bytes, signatureBox, approvalBox: places.get('approval') };
}

function standsAlone({ signatureBox: { page, y, height }, approvalBox }: RenderedPdf): boolean {
  const wordsAbove = PAPER.portrait.height - MARGINS.top - y - height;
  return page > 0 && wordsAbove <= (approvalBox ? LAST_WORDS_HEIGHT : 0) + SPACE_ABOVE + 1;
}

/**
 * Writes a document that ends in a `signatureBlock`, which must not stand alone on a page. Closer lines may save that
 * page; failing that, shorter pages send it some of the text.
 */
export async function writeStamped(plan: () => PdfPlan): Promise<RenderedPdf> {
  const write = async (changes: Partial<PdfPlan> = {}): Promise<RenderedPdf> =>
    withStampPlaces(await writePdf({ ...plan(), ...changes }));
  const usual = await write();
  if (!standsAlone(usual)) return usual;
  const { page } = usual.signatureBox;
  const close = page <= MOST_PAGES_SET_CLOSE && (await write({ lineHeight: CLOSE_LINES }));
  if (close && !standsAlone(close)) return close;
  for (const [attempt, sent] of POINTS_SENT_ON.entries()) {
    const shorter = await write({ shortenedBy: Math.max(sent / page, (attempt + 1) * LINE) });
    if (!standsAlone(shorter)) return shorter;
  }
  return usual;
}
