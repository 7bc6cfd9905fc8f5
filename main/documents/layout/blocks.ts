import type { Content, ContentText, Style, TableCell } from 'pdfmake/interfaces.js';
import { widestOf } from '../pdf/typeface.ts';
import { COLOUR, SIZE, SMALL, WIDTH } from './style.ts';

export const GUTTER = 10;
/** In characters, with the cells' styles. */
const TALL_ROW = 2000;
const SMALLEST_FIGURE = 5;

export type Inline = string | (Style & { text: string });

export function title(text: string): Content {
  return { text, headlineLevel: 1, fontSize: SIZE.title, bold: true, lineHeight: 1, margin: [0, 0, 0, 8] };
}

export function heading(text: string, spaceAbove = 11): Content {
  return {
    text,
    headlineLevel: 2,
    fontSize: SIZE.heading,
    bold: true,
    color: COLOUR.accent,
    margin: [0, spaceAbove, 0, 3],
  };
}

/** A heading and its content, or nothing where there is no content. */
export function section(name: string, content: Content[]): Content[] {
  return content.length > 0 ? [heading(name), ...content] : [];
}

export function note(text: Inline | Inline[]): ContentText {
  return { text: [text].flat(), ...SMALL, margin: [0, 3, 0, 0] };
}

export interface Column {
  /** In points. Columns without one share the rest, and never grow to fit a long word as pdfmake's `*` does. */
  width?: number;
  head?: Inline | Inline[];
  right?: boolean;
}

export interface Row {
  /** The last cell takes up any columns that are left. */
  cells: TableCell[];
  /** Belongs to the row above: no rule between them. */
  continues?: boolean;
  /** Set off by a darker rule. */
  total?: boolean;
}

/** A column of figures as wide as they need. Past a limit they shrink, since a figure must not break. */
export function fitFigures(figures: string[], least: number, most: number): { width: number; fontSize: number } {
  const widest = widestOf(figures, SIZE.body);
  return {
    width: Math.max(least, Math.min(most, widest)),
    fontSize: Math.max(SMALLEST_FIGURE, SIZE.body * Math.min(1, most / (widest + 1))),
  };
}

export function columnWidths(columns: Column[], total: number): number[] {
  const fixed = columns.reduce((sum, { width }) => sum + (width ?? 0), GUTTER * (columns.length - 1));
  const share = (total - fixed) / columns.filter(({ width }) => width === undefined).length;
  return columns.map(({ width }) => width ?? share);
}

function filled(cells: TableCell[], count: number): TableCell[] {
  const spare = count - cells.length;
  if (spare === 0) return cells;
  const last = { ...(cells.at(-1) as object), colSpan: spare + 1 } as TableCell;
  return [...cells.slice(0, -1), last, ...Array.from({ length: spare }, () => ({}))];
}

interface Ruling {
  width?: number;
  ruled?: boolean;
  /** Above and below each row. */
  gap?: number;
}

/** A table ruled between its rows, whose head repeats on each page. */
export function ruledTable(
  columns: Column[],
  rows: Row[],
  { width = WIDTH, ruled = true, gap = ruled ? 2.2 : 1.1 }: Ruling = {},
): Content {
  const heads = columns.map(({ head, right }): TableCell => ({
    text: [head ?? ''].flat(),
    ...SMALL,
    alignment: right ? 'right' : 'left',
  }));
  const headed = columns.some(({ head }) => head);
  const all: Row[] = headed ? [{ cells: heads }, ...rows] : rows;
  const strong = (line: number): boolean => (headed && line === 1) || all[line]?.total === true;
  return {
    table: {
      widths: columnWidths(columns, width),
      headerRows: headed ? 1 : 0,
      keepWithHeaderRows: headed ? 1 : 0,
      // Moving a tall row whole would leave most of a page empty.
      dontBreakRows: rows.every((row) => JSON.stringify(row).length < TALL_ROW),
      body: all.map(({ cells }) => filled(cells, columns.length)),
    },
    layout: {
      vLineWidth: () => 0,
      hLineWidth: (line) => {
        if (strong(line)) return 0.6;
        return !ruled || all[line]?.continues || (headed && line === 0) ? 0 : 0.4;
      },
      hLineColor: (line) => (strong(line) ? COLOUR.muted : COLOUR.rule),
      paddingLeft: (column) => (column === 0 ? 0 : GUTTER / 2),
      paddingRight: (column) => (column === columns.length - 1 ? 0 : GUTTER / 2),
      paddingTop: (row) => (all[row]?.continues ? 0.4 : gap),
      paddingBottom: (row) => (all[row + 1]?.continues ? 0.4 : gap),
    },
  };
}

export const PANEL_PADDING = 10;

/** A tinted block with a coloured edge. */
export function panel(stack: Content[], width: number, edge: string, fill: string): Content {
  const edgeWidth = 2;
  return {
    table: { widths: [width - 2 * PANEL_PADDING - edgeWidth], body: [[{ stack, fillColor: fill }]] },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (line) => (line === 0 ? edgeWidth : 0),
      vLineColor: () => edge,
      paddingLeft: () => PANEL_PADDING,
      paddingRight: () => PANEL_PADDING,
      paddingTop: () => 7,
      paddingBottom: () => 7,
    },
  };
}

/** A list whose marks hang in the margin. */
export function markedList(items: { mark: string; text: Inline[] }[], width: number, style: Style = {}): Content {
  const indent = items.some(({ mark }) => mark.length > 2) ? 15 : 11;
  return {
    ...style,
    stack: items.map(({ mark, text }) => ({
      columns: [
        { text: mark, width: indent },
        { text, width: width - indent },
      ],
      margin: [0, 1.2, 0, 1.2],
    })),
  };
}
