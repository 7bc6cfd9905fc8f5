import type { Style } from 'pdfmake/interfaces.js';

/** A4, in points. */
export const PAPER = {
  portrait: { width: 595.28, height: 841.89 },
  landscape: { width: 841.89, height: 595.28 },
};
export type Orientation = keyof typeof PAPER;

/** The left margin leaves room for a binder's holes. */
export const MARGINS = { left: 54, top: 44, right: 38, bottom: 46 };

export function textWidth(orientation: Orientation): number {
  return PAPER[orientation].width - MARGINS.left - MARGINS.right;
}

export const WIDTH = textWidth('portrait');

/** No meaning rests on colour alone, since most sheets are printed in grey. */
export const COLOUR = {
  ink: '#1a2230',
  muted: '#566173',
  rule: '#d5dae2',
  accent: '#1d4e89',
  accentTint: '#edf3fa',
  warning: '#8a4b00',
  warningTint: '#fdf3e1',
  rise: '#d08a3c',
  fall: '#5aa58a',
};

export const SIZE = { title: 16, heading: 10, body: 8.5, small: 7.4 };

export const BASE_STYLE = { font: 'Inter', fontSize: SIZE.body, color: COLOUR.ink, lineHeight: 1.06 } satisfies Style;

export const MUTED = { color: COLOUR.muted } satisfies Style;
export const SMALL = { color: COLOUR.muted, fontSize: SIZE.small } satisfies Style;
/** Figures in a column: of equal width, and set to the right. */
export const FIGURE = { alignment: 'right', fontFeatures: ['tnum'] } satisfies Style;
