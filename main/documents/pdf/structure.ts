import type { Content } from 'pdfmake/interfaces.js';
import { Renderer, type Line, type Page, type Vector, type Word } from './pdfmake-parts.ts';

type Element = PDFKit.PDFStructureElement;
type Inline = string | { text: string };

/** The kinds of pdfmake node that our documents are made of. */
interface Node {
  text?: Inline | Inline[];
  headlineLevel?: number;
  stack?: Node[];
  columns?: Node[];
  table?: { headerRows?: number; body: Node[][] };
}

// pdfmake measures an overlong word anew for each line that it fills, so such a word goes in as pieces.
const PIECE = /\S{40}(?=\S)/gu;

const RUN_STYLE = ['font', 'fontSize', 'fontFeatures', 'color', 'sub'] as const;

function inlinesOf(text: Inline | Inline[]): { text: string }[] {
  return [text].flat().map((inline) => (typeof inline === 'string' ? { text: inline } : inline));
}

function visit(node: Node, onText: (node: Node & { text: Inline | Inline[] }) => void): void {
  if (node.text !== undefined) onText(node as Node & { text: Inline });
  for (const child of node.stack ?? node.columns ?? node.table?.body.flat() ?? []) visit(child, onText);
}

/** Passes every piece of text through `reword`, in place. */
export function rewordContent(content: Content, reword: (text: string) => string): void {
  visit(content as Node, (node) => {
    node.text = inlinesOf(node.text).flatMap((inline) =>
      reword(inline.text)
        .replace(PIECE, '$&\0')
        .split('\0')
        .map((text) => ({ ...inline, text })),
    );
  });
}

/** Builds the PDF's tree of headings, paragraphs and tables, and gives each piece of text its element. */
export function tagContent(content: Content, document: PDFKit.PDFDocument): void {
  const open = (type: string, parent: Element): Element => {
    const element = document.struct(type, type === 'TH' ? ({ scope: 'Column' } as object) : {});
    parent.add(element);
    return element;
  };
  const attach = (node: Node, element: Element): void =>
    visit(node, (leaf) => (leaf.text = inlinesOf(leaf.text).map((inline) => ({ ...inline, element }))));
  const tag = (node: Node, parent: Element): void => {
    if (node.text !== undefined) attach(node, open(node.headlineLevel ? `H${node.headlineLevel}` : 'P', parent));
    // A table with no heading only arranges things on the page.
    if (!node.table?.headerRows) {
      for (const child of node.stack ?? node.columns ?? node.table?.body.flat() ?? []) tag(child, parent);
      return;
    }
    const table = open('Table', parent);
    for (const [index, cells] of node.table.body.entries()) {
      const row = open('TR', table);
      for (const cell of cells) attach(cell, open(index < node.table.headerRows ? 'TH' : 'TD', row));
    }
  };
  const root = document.struct('Document');
  document.addStructure(root);
  tag(content as Node, root);
}

/** pdfmake draws word by word. Whole runs of one style are quicker to draw and make a smaller file. */
function inRuns(line: Line): Line {
  const runs: Word[] = [];
  for (const word of line.inlines) {
    const run = runs.at(-1);
    if (run && RUN_STYLE.every((key) => run[key] === word[key])) {
      run.text += word.text;
      run.width += word.width;
    } else runs.push({ ...word });
  }
  return Object.assign(line.clone(), { inlines: runs });
}

/** Marks text as its element's, and all else (rules, charts, running heads, repeated table heads) as decoration. */
export class TaggingRenderer extends Renderer {
  readonly #document: PDFKit.PDFDocument;
  readonly #drawn = new WeakSet<object>();

  constructor(document: PDFKit.PDFDocument) {
    super(document);
    this.#document = document;
  }

  override renderLine(line: Line, x: number, y: number): void {
    const element = this.#drawn.has(line.inlines) ? undefined : line.inlines[0]?.element;
    this.#drawn.add(line.inlines);
    this.#marked(() => super.renderLine(inRuns(line), x, y), element);
  }

  override renderVector(vector: Vector): void {
    this.#marked(() => super.renderVector(vector));
  }

  override renderImage(image: unknown): void {
    this.#marked(() => super.renderImage(image));
  }

  override renderWatermark(page: Page): void {
    this.#marked(() => super.renderWatermark(page));
  }

  #marked(draw: () => void, element?: Element): void {
    if (element) element.add(this.#document.markStructureContent('Span'));
    else this.#document.markContent('Artifact');
    draw();
    this.#document.endMarkedContent();
  }
}
