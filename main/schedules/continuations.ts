import { filledCells } from '../tables/cells/figures.ts';
import type { Entry } from './entries.ts';

/** Gives an item the perils that are listed under it, one a row. */
export function joinContinuations(entries: Entry[]): void {
  let item: Entry | undefined;
  let last = 0;
  for (const entry of entries) {
    const { kind, row, cells } = entry;
    const listed = cells.filter(({ field, typed }) => typed && (field.kind === 'choices' || field.ticks));
    const continues = row.number === last + 1 && listed.length > 0 && listed.length === filledCells(row).length;
    if (item && continues && (kind === 'note' || kind === 'item')) {
      item.cells.push(...listed);
      Object.assign(entry, { kind: 'continued', cells: [] });
    } else item = kind === 'item' ? entry : undefined;
    last = row.number;
  }
}
