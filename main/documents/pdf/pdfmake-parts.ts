import { createRequire } from 'node:module';
import type { Content, Style, TDocumentDefinitions } from 'pdfmake/interfaces.js';

// `createPdf` neither tags its content nor says where a box landed, so its three stages are driven one by one.
// These are the parts of them that we use. They are not public, which is why pdfmake's version is pinned.

export interface Word extends Omit<Style, 'font'> {
  text: string;
  width: number;
  font: object;
  element?: PDFKit.PDFStructureElement;
}

export interface Line {
  inlines: Word[];
  clone(): Line;
}

export interface Vector {
  x: number;
  y: number;
  w: number;
  h: number;
  place?: string;
}

export interface Page {
  pageSize: { width: number; height: number };
  items: { type: string; item: unknown }[];
}

interface LayoutStage {
  layoutDocument(
    content: Content,
    document: PDFKit.PDFDocument,
    styles: object,
    defaultStyle: TDocumentDefinitions['defaultStyle'],
    background: undefined,
    header: TDocumentDefinitions['header'],
    footer: TDocumentDefinitions['footer'],
    watermark: TDocumentDefinitions['watermark'],
    pageBreakBefore: TDocumentDefinitions['pageBreakBefore'],
  ): Page[];
}

export interface RenderStage {
  renderPages(pages: Page[]): void;
  renderLine(line: Line, x: number, y: number): void;
  renderVector(vector: Vector): void;
  renderImage(image: unknown): void;
  renderWatermark(page: Page): void;
}

const require = createRequire(import.meta.url);
const part = <Part>(name: string): Part => (require(`pdfmake/js/${name}.js`) as { default: Part }).default;

export const PdfDocument =
  part<
    new (fonts: object, images: object, patterns: object, attachments: object, options: object) => PDFKit.PDFDocument
  >('PDFDocument');
export const LayoutBuilder = part<new (pageSize: object, margins: object) => LayoutStage>('LayoutBuilder');
export const Renderer = part<new (document: PDFKit.PDFDocument) => RenderStage>('Renderer');
