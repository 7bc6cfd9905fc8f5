import { buffer } from 'node:stream/consumers';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import type { Attachment } from '../attachment.ts';
import { note } from '../layout/blocks.ts';
import { BASE_STYLE, COLOUR, MARGINS, PAPER, type Orientation } from '../layout/style.ts';
import type { Box } from '../rendered-pdf.ts';
import { LayoutBuilder, PdfDocument, type Page, type Vector } from './pdfmake-parts.ts';
import { printable } from './printable.ts';
import { rewordContent, tagContent, TaggingRenderer } from './structure.ts';
import { typeface } from './typeface.ts';

export interface PdfPlan {
  lang: Lang;
  title: string;
  author: string;
  /** ISO 8601. */
  madeAt: string;
  orientation: Orientation;
  body: Content[];
  /** Stands last, after any note on the body. */
  closing?: Content;
  header(page: number): Content;
  footer(page: number, pages: number): Content;
  watermark?: string;
  lineHeight?: number;
  /** Points left empty at the foot of each page. */
  shortenedBy?: number;
  attachments: Attachment[];
}

export interface WrittenPdf {
  bytes: Uint8Array;
  pages: number;
  /** Where each rectangle that has a `place` landed. */
  places: Map<string, Box>;
}

const CODES_NOTE: Text = {
  ru: 'Знаки, которых нет в шрифте документа, напечатаны своими кодами Юникода в квадратных скобках.',
  en: 'Characters that this document’s font lacks are printed as their Unicode numbers in square brackets.',
};

/** A heading needs room for itself and a few lines of what follows. */
const ROOM_FOR_HEADING = 62;

const keepHeadingWithText: TDocumentDefinitions['pageBreakBefore'] = (node, neighbours) => {
  if (node.headlineLevel !== 2) return false;
  const { top, pageInnerHeight } = node.startPosition;
  if (MARGINS.top + pageInnerHeight - top < ROOM_FOR_HEADING) return true;
  return !neighbours.getFollowingNodesOnPage().some((next) => 'text' in next);
};

function placesOn(pages: Page[]): Map<string, Box> {
  const places = new Map<string, Box>();
  for (const [page, { items, pageSize }] of pages.entries()) {
    for (const { item } of items) {
      const { place, x, y, w, h } = (item ?? {}) as Vector;
      if (place) places.set(place, { page, x, y: pageSize.height - y - h, width: w, height: h });
    }
  }
  return places;
}

function printableContent({ body, closing, lang }: PdfPlan): Content {
  let codes = false;
  const stack = [...body, ...(closing ? [closing] : [])];
  rewordContent({ stack }, (text) => printable(text, () => (codes = true)));
  if (codes) stack.splice(body.length, 0, note(CODES_NOTE[lang]));
  return { stack };
}

function running(content: Content): Content {
  rewordContent(content, printable);
  return content;
}

/** Lays a plan out as a tagged PDF/A-3b. The plan's content is used up. */
export async function writePdf(plan: PdfPlan): Promise<WrittenPdf> {
  const madeAt = new Date(plan.madeAt);
  const paper = PAPER[plan.orientation];
  const oneLine = (text: string): string => printable(text).replace(/\s+/g, ' ').trim();
  const document = new PdfDocument(
    { [BASE_STYLE.font]: { normal: typeface('regular'), bold: typeface('bold') } },
    {},
    {},
    {},
    {
      pdfVersion: '1.7',
      subset: 'PDF/A-3b',
      tagged: true,
      displayTitle: true,
      lang: plan.lang,
      autoFirstPage: false,
      font: null,
      info: {
        Title: oneLine(plan.title),
        Author: oneLine(plan.author) || 'Tarifnik',
        Creator: 'Tarifnik',
        Producer: 'pdfmake',
        CreationDate: madeAt,
      },
    },
  );
  for (const { bytes, mediaType, ...facts } of plan.attachments) {
    document.file(Buffer.from(bytes), { ...facts, type: mediaType, creationDate: madeAt, modifiedDate: madeAt });
  }

  const content = printableContent(plan);
  tagContent(content, document);
  const { shortenedBy = 0 } = plan;
  const margins = { ...MARGINS, bottom: MARGINS.bottom + shortenedBy };
  const pages = new LayoutBuilder({ ...paper, orientation: plan.orientation }, margins).layoutDocument(
    content,
    document,
    {},
    { ...BASE_STYLE, lineHeight: plan.lineHeight ?? BASE_STYLE.lineHeight },
    undefined,
    (page) => running(plan.header(page)),
    (page, count) => running({ stack: [plan.footer(page, count)], marginTop: shortenedBy }),
    plan.watermark ? { text: plan.watermark, color: COLOUR.ink, opacity: 0.06, bold: true, fontSize: 90 } : undefined,
    keepHeadingWithText,
  );
  new TaggingRenderer(document).renderPages(pages);
  document.end();
  return { bytes: await buffer(document), pages: pages.length, places: placesOn(pages) };
}
