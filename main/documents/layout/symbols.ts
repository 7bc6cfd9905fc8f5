import { withSubscripts } from '../../../shared/base-rates/methodology.ts';
import type { Inline } from './blocks.ts';

/** pdfmake shrinks a subscript to 58%, which is too small to read at a table's size. */
const SUBSCRIPT_BOOST = 1.3;

export function symbols(written: string, fontSize: number): Inline[] {
  return withSubscripts(written).map(({ text, subscript }) =>
    subscript ? { text, sub: true, fontSize: fontSize * SUBSCRIPT_BOOST } : text,
  );
}
