/** Rows and columns are counted from 0. */
export interface Cell {
  row: number;
  column: number;
}

/** Its edges belong to it. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const isSameCell = (one: Cell, other: Cell): boolean => one.row === other.row && one.column === other.column;

export function rangeBetween(one: Cell, other: Cell): CellRange {
  return {
    top: Math.min(one.row, other.row),
    left: Math.min(one.column, other.column),
    bottom: Math.max(one.row, other.row),
    right: Math.max(one.column, other.column),
  };
}

export function isWithin({ row, column }: Cell, { top, left, bottom, right }: CellRange): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

export const heightOf = ({ top, bottom }: CellRange): number => bottom - top + 1;
export const widthOf = ({ left, right }: CellRange): number => right - left + 1;

/** A value for each cell, row by row. */
export function mapRange<Value>(range: CellRange, valueOf: (cell: Cell) => Value): Value[][] {
  return Array.from({ length: heightOf(range) }, (_, down) =>
    Array.from({ length: widthOf(range) }, (_, across) =>
      valueOf({ row: range.top + down, column: range.left + across }),
    ),
  );
}

/** One row, pasted into a taller range, fills it. */
export function repeatedDown<Row>(rows: Row[], range: CellRange): Row[] {
  return rows.length === 1 ? Array.from({ length: heightOf(range) }, () => rows).flat() : rows;
}

/** Where Ctrl with an arrow leads: to the end of a run of filled cells, or to the next filled one, or to the edge. */
export function endOfRun(from: Cell, step: Cell, bounds: CellRange, isFilled: (cell: Cell) => boolean): Cell {
  const after = ({ row, column }: Cell): Cell => ({ row: row + step.row, column: column + step.column });
  let cell = after(from);
  const inRun = isFilled(from) && isFilled(cell);
  while (isWithin(after(cell), bounds) && (inRun ? isFilled(after(cell)) : !isFilled(cell))) cell = after(cell);
  return cell;
}
