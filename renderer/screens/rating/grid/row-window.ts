export const ROW_HEIGHT = 29;
export const ROWS_IN_VIEW = 10;
const SPARE_ROWS = 3;

/** A row to draw, and how many rows that are not drawn stand just above it. */
export interface DrawnRow {
  row: number;
  skipped: number;
}

/** The rows in view, with a few to spare, and those that are `kept` wherever they are: one of them has the focus. */
export function drawnRows(count: number, scrollTop: number, kept: number[]): DrawnRow[] {
  const first = Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT), count - ROWS_IN_VIEW) - SPARE_ROWS);
  const inView = Array.from({ length: ROWS_IN_VIEW + 2 * SPARE_ROWS + 1 }, (_, place) => first + place);
  return [...new Set([...inView, ...kept])]
    .filter((row) => row < count)
    .toSorted((a, b) => a - b)
    .map((row, place, all) => ({ row, skipped: row - (all[place - 1] ?? -1) - 1 }));
}
