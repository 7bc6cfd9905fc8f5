import type { InputDefinition } from '../../../../shared/tariffs/definition.ts';
import { isDiscretionary, isLong } from './input-kinds.ts';

/** A field's share of a row of the form. A narrow window gives it more. */
export type FieldWidth = 'third' | 'half' | 'two-thirds' | 'whole';

/** Labels of up to so many letters read well four abreast. */
const SHORT_LABEL = 44;

function ownWidth(input: InputDefinition): FieldWidth {
  const { type } = input;
  // A coefficient keeps room for its reason, so that nothing moves when that appears.
  if (type === 'text' || isDiscretionary(input)) return 'half';
  if (type === 'choice' && isLong(input)) return 'two-thirds';
  return ['amount', 'number', 'date', 'flag'].includes(type) ? 'third' : 'whole';
}

/** Short fields that follow one another share a row. One with no such neighbour has the row to itself. */
export function widthsOf(inputs: InputDefinition[]): FieldWidth[] {
  const widths = inputs.map(ownWidth);
  const isShort = (place: number): boolean => (widths[place] ?? 'whole') !== 'whole';
  return widths.map((width, place) => {
    const neighbours = [-1, 1].filter((step) => isShort(place + step));
    const [step = 0] = neighbours;
    if (width === 'whole' || neighbours.length === 0) return 'whole';
    const isOneOfTwo = neighbours.length === 1 && !isShort(place + 2 * step);
    return isOneOfTwo ? 'half' : width;
  });
}

/** How many options stand abreast in a wide form and in a narrow one: the fewest rows, evenly filled. */
export function optionColumns(labels: string[]): { wide: number; narrow: number } {
  const evenly = (most: number): number => Math.max(2, Math.ceil(labels.length / Math.ceil(labels.length / most)) || 0);
  const longest = Math.max(0, ...labels.map(({ length }) => length));
  const inPairs = labels.length % 2 === 0 ? 2 : 1;
  return { wide: evenly(longest <= SHORT_LABEL ? 4 : 3), narrow: longest <= SHORT_LABEL / 3 ? evenly(3) : inPairs };
}
