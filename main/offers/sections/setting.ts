import type { Content } from 'pdfmake/interfaces.js';
import type { Lang } from '../../../shared/wording/text.ts';
import { heading } from '../../documents/layout/blocks.ts';

/** How generously the pages are set, in points. */
export interface Spacing {
  fontSize: number;
  /** Above and below a table's row. */
  rowGap: number;
  /** Between sections. */
  space: number;
}

/** From the most generous. */
export const SPACINGS: [Spacing, Spacing, Spacing] = [
  { fontSize: 9.6, rowGap: 5, space: 20 },
  { fontSize: 9, rowGap: 3.4, space: 14 },
  { fontSize: 8.2, rowGap: 2, space: 9 },
];

export type Setting = Spacing & { lang: Lang };

export function offerSection(name: string, content: Content, { fontSize, space }: Setting): Content[] {
  return [{ ...(heading(name, space) as object), fontSize: fontSize + 1.6 } as Content, { stack: [content], fontSize }];
}
