import type { CanvasRect, Column, Content } from 'pdfmake/interfaces.js';
import { showDate } from '../../../shared/formats/date.ts';
import type { CertificateSummary } from '../../../shared/quote.ts';
import type { Lang, Text } from '../../../shared/text.ts';
import { printable } from '../pdf/printable.ts';
import { widestOf } from '../pdf/typeface.ts';
import type { WrittenPdf } from '../pdf/write-pdf.ts';
import type { RenderedPdf } from '../rendered-pdf.ts';
import { COLOUR, SIZE, WIDTH } from './style.ts';

const STAMP = { width: 245, height: 84 };
const PADDING = 10;
const INNER = STAMP.width - 2 * PADDING;
const LABEL_WIDTH = 52;
const LINE = SIZE.small * 1.3;

const WORDS = {
  signed: { ru: 'ДОКУМЕНТ ПОДПИСАН ЭЛЕКТРОННОЙ ПОДПИСЬЮ', en: 'THIS DOCUMENT IS ELECTRONICALLY SIGNED' },
  owner: { ru: 'Владелец', en: 'Owner' },
  certificate: { ru: 'Сертификат', en: 'Certificate' },
  valid: { ru: 'Действителен', en: 'Valid' },
  signedAt: { ru: 'Подписан', en: 'Signed' },
  unsigned: { ru: 'Проект не подписан', en: 'This draft is not signed' },
  approval: { ru: 'Место для подписи согласующего', en: 'Place for the approver’s signature' },
} satisfies Record<string, Text>;

function frame(place: string, height: number, style: Partial<CanvasRect>): Content {
  const rectangle = { type: 'rect' as const, x: 0, y: 0, w: STAMP.width, h: height, r: 4, place, ...style };
  return { canvas: [rectangle] };
}

function emptyPlace(place: string, words: string): Column {
  const lift = STAMP.height / 2 + 5;
  return {
    width: STAMP.width,
    stack: [
      frame(place, STAMP.height, { lineColor: COLOUR.muted, lineWidth: 0.5, dash: { length: 3 } }),
      { text: words, alignment: 'center', color: COLOUR.muted, margin: [0, -lift, 0, lift - 11] },
    ],
  };
}

function stamp(certificate: CertificateSummary, signedAt: string, lang: Lang): Column {
  const [from, to] = [showDate(certificate.validFrom, lang), showDate(certificate.validTo, lang)];
  const facts: [Text, string][] = [
    [WORDS.owner, certificate.name.replace(/\s+/g, ' ')],
    [WORDS.certificate, certificate.serialNumber],
    [WORDS.valid, lang === 'ru' ? `с ${from} по ${to}` : `from ${from} to ${to}`],
    [WORDS.signedAt, `${showDate(signedAt, lang)} ${signedAt.slice(11, 16)} (UTC${signedAt.slice(19)})`],
  ];
  // The frame is drawn first, so it grows by an estimate for a name that takes several lines.
  const valueWidth = INNER - LABEL_WIDTH;
  const lines = facts.reduce(
    (count, [, value]) => count + Math.ceil(widestOf([printable(value)], SIZE.small) / (valueWidth * 0.85)),
    0,
  );
  const height = Math.max(STAMP.height, 37 + lines * LINE + facts.length * 2.6);
  return {
    width: STAMP.width,
    color: COLOUR.accent,
    fontSize: SIZE.small,
    stack: [
      {
        relativePosition: { x: PADDING, y: PADDING + 2 },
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

/** The stamps, kept on one page with the words that they close. */
export function signatureBlock(lastWords: Content[], signing: Signing, lang: Lang): Content {
  const { certificate, signedAt, needsApproval } = signing;
  const first = certificate ? stamp(certificate, signedAt, lang) : emptyPlace('signature', WORDS.unsigned[lang]);
  return {
    unbreakable: true,
    stack: [
      ...lastWords,
      {
        columns: needsApproval ? [first, emptyPlace('approval', WORDS.approval[lang])] : [first],
        columnGap: WIDTH - 2 * STAMP.width,
        margin: [0, 10, 0, 0],
      },
    ],
  };
}

export function withStampPlaces({ bytes, places }: WrittenPdf): RenderedPdf {
  const signatureBox = places.get('signature');
  if (!signatureBox) throw new Error('The document has no place for a signature');
  return { bytes, signatureBox, approvalBox: places.get('approval') };
}
