import type { GridCell, TableGrid } from '../table-grid.ts';

// Floats will do here: they only choose which cells to mention, and no premium depends on them.

export interface Point {
  cell: GridCell;
  /** NaN for a blank. */
  value: number;
}

export const pointsOf = ({ cells }: TableGrid): Point[][] =>
  cells.map((row) => row.map((cell) => ({ cell, value: Number(cell.value) })));

export const transposed = (lines: Point[][]): Point[][] =>
  (lines[0] ?? []).map((_, index) => lines.flatMap((line) => line[index] ?? []));
