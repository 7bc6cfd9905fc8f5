import { buffer } from 'node:stream/consumers';
import type { ApprovalAnswer } from '../../../shared/issuing/quote.ts';
import { showSigningTime, showValidity } from '../../../shared/signing/certificate.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { COLOUR, SIZE } from '../../documents/layout/style.ts';
import { PdfDocument } from '../../documents/pdf/pdfmake-parts.ts';
import { printable } from '../../documents/pdf/printable.ts';
import { typeface } from '../../documents/pdf/typeface.ts';
import { STAMP_LABELS } from '../../documents/words.ts';
import { pageRef } from '../../signing/pdf/document.ts';
import { PdfFile } from '../../signing/pdf/pdf-file.ts';
import type { ApprovalPlace, Stamp } from './approval-revision.ts';

const PADDING = 10;
const LABEL_WIDTH = 60;
const TITLE_SIZE = 7.5;
const SMALLEST_SIZE = 4.5;
/** As in the underwriter's stamp beside it, unless a comment needs the room. */
const SPACINGS = {
  noComment: { size: SIZE.small, top: 11, belowTitle: 17, line: 12.4 },
  shortComment: { size: SIZE.small, top: 8, belowTitle: 14.5, line: 11 },
  longComment: { size: 6.5, top: 5.5, belowTitle: 12, line: 8.6 },
};
const FIRST_FONT_NUMBER = 90;
const INK = { approved: COLOUR.accent, declined: '#a3231b' };

const WORDS = {
  approved: { ru: 'СОГЛАСОВАНО', en: 'APPROVED' },
  declined: { ru: 'НЕ СОГЛАСОВАНО', en: 'DECLINED' },
  signed: { ru: 'подписано электронной подписью', en: 'electronically signed' },
  ...STAMP_LABELS,
  comment: { ru: 'Комментарий', en: 'Comment' },
} satisfies Record<string, Text>;

function draw(page: PDFKit.PDFDocument, answer: ApprovalAnswer, { width, height }: ApprovalPlace, lang: Lang): void {
  const { decision, comment, approver, signedAt } = answer;
  const use = (weight: 'regular' | 'bold', size: number): PDFKit.PDFDocument => page.font(weight).fontSize(size);
  const oneLine = (text: string): string => printable(text).replace(/\s+/g, ' ');
  const [valueLeft, valueWidth] = [PADDING + LABEL_WIDTH, width - 2 * PADDING - LABEL_WIDTH];

  const fitsOneLine = use('regular', SIZE.small).widthOfString(oneLine(comment)) < valueWidth;
  const spacing = SPACINGS[comment ? (fitsOneLine ? 'shortComment' : 'longComment') : 'noComment'];
  const { size, line } = spacing;

  // Opaque, to hide the sheet's dashed place for it.
  page.rect(0, 0, width, height).fill('#ffffff');
  page
    .roundedRect(0.5, 0.5, width - 1, height - 1, 4)
    .stroke(INK[decision])
    .fillColor(INK[decision]);
  let { top } = spacing;
  use('bold', TITLE_SIZE).text(WORDS[decision][lang], PADDING, top, { lineBreak: false });
  use('regular', SPACINGS.longComment.size).text(WORDS.signed[lang], PADDING, top + 1, {
    width: width - 2 * PADDING,
    align: 'right',
  });
  top += spacing.belowTitle;

  const facts: [Text, string][] = [
    [WORDS.owner, oneLine(approver.name)],
    [WORDS.certificate, approver.serialNumber],
    [WORDS.valid, showValidity(approver, lang)],
    [WORDS.signedAt, showSigningTime(signedAt, lang)],
  ];
  for (const [label, value] of facts) {
    use('regular', size).text(label[lang], PADDING, top, { lineBreak: false });
    const natural = use(label === WORDS.owner ? 'bold' : 'regular', size).widthOfString(value);
    page.fontSize(Math.max(SMALLEST_SIZE, Math.min(size, (size * (valueWidth - 2)) / natural)));
    page.text(value, valueLeft, top, { width: valueWidth, height: line, ellipsis: true });
    top += line;
  }
  if (!comment) return;

  // A comment that does not fit ends in an ellipsis; the signature holds all of it.
  const area = { width: valueWidth, height: height - top - 3, ellipsis: true };
  use('regular', size).text(WORDS.comment[lang], PADDING, top, { lineBreak: false });
  if (page.heightOfString(oneLine(comment), { width: valueWidth }) > area.height) page.fontSize(size - 1);
  page.text(oneLine(comment), valueLeft, top, area);
}

/** Draws the approver's stamp as a one-page PDF of the place's size. */
export async function drawStamp(answer: ApprovalAnswer, place: ApprovalPlace, lang: Lang): Promise<Stamp> {
  const options = { pdfVersion: '1.7', subset: 'PDF/A-3b', autoFirstPage: false, font: null };
  const document = new PdfDocument({}, {}, {}, {}, options);
  for (const weight of ['regular', 'bold'] as const) {
    // pdfkit takes a parsed font, though its types do not say so.
    document.registerFont(weight, typeface(weight) as unknown as Buffer);
  }
  // pdfkit tags a font subset by its number, and a subset must not share its tag with one of the sheet's.
  Object.assign(document, { _fontCount: FIRST_FONT_NUMBER });
  document.addPage({ size: [place.width, place.height], margin: 0 });
  draw(document, answer, place, lang);
  document.end();
  const file = new PdfFile(await buffer(document));
  const page = file.dict(pageRef(file, 0));
  return { file, content: file.stream(page.get('Contents')), resources: file.dict(page.get('Resources')) };
}
