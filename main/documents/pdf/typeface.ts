import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { FONT_FILES } from '../fonts.ts';

type Weight = keyof typeof FONT_FILES;

interface Run {
  glyphs: { id: number; advanceWidth: number; codePoints: number[] }[];
  positions: { xAdvance: number; yAdvance: number; xOffset: number; yOffset: number }[];
}

// Inter would turn a typed `2x4` into `2×4` and `->` into an arrow. A signed page shows what was typed.
const AS_TYPED = { calt: false, ccmp: false, clig: false, liga: false, frac: false, numr: false, dnom: false };
const WORDS_KEPT = 20_000;

function shape(font: Font, text: string, tabular: boolean): Run {
  const { glyphs, positions } = font.layout(text, { ...AS_TYPED, tnum: tabular });
  const codePoints = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  return {
    // fontkit remembers the first character for which it met a glyph, which may have been in another document.
    glyphs: glyphs.map(({ id, advanceWidth }, index) => ({
      id,
      advanceWidth,
      codePoints: codePoints.slice(index, index + 1),
    })),
    positions,
  };
}

/** The font as pdfkit takes it, parsed once and remembering the words that it has shaped. */
function openTypeface(weight: Weight): Font {
  const font = create(readFileSync(FONT_FILES[weight])) as Font;
  const runs = new Map<string, Run>();
  const layout = (text: string, features?: string[]): Run & { advanceWidth: number } => {
    const tabular = features?.includes('tnum') ?? false;
    const key = `${tabular ? '#' : ' '}${text}`;
    const run = runs.get(key) ?? shape(font, text, tabular);
    if (runs.size >= WORDS_KEPT) runs.clear();
    runs.set(key, run);
    // pdfkit scales the positions in place, and then asks for the width.
    const positions = run.positions.map(({ xAdvance, yAdvance, xOffset, yOffset }) => ({
      xAdvance,
      yAdvance,
      xOffset,
      yOffset,
    }));
    return {
      glyphs: run.glyphs,
      positions,
      get advanceWidth() {
        return positions.reduce((width, { xAdvance }) => width + xAdvance, 0);
      },
    };
  };
  return new Proxy(font, {
    get(target, name) {
      const value: unknown = name === 'layout' ? layout : Reflect.get(target, name);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}

const opened: Partial<Record<Weight, Font>> = {};

export function typeface(weight: Weight): Font {
  return (opened[weight] ??= openTypeface(weight));
}

/** In points, by default in the wider of the two weights, and with figures of equal width. */
export function widestOf(texts: string[], fontSize: number, weight: Weight = 'bold'): number {
  const font = typeface(weight);
  const widest = texts.reduce((width, text) => Math.max(width, font.layout(text, ['tnum']).advanceWidth), 0);
  return Math.ceil((widest * fontSize) / font.unitsPerEm) + 1;
}
