import { showNumber } from '../../../shared/formats/show-number.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { cellName, type GridCell, type TableGrid } from '../table-grid.ts';
import { pointsOf, transposed, type Point } from './points.ts';
import { warning } from './warning.ts';

/** Half of a misplaced point, since sound neighbours differ too. */
const FAR = 5;
/** With one other figure there is no spread to go by. */
const FAR_FROM_ONE = 8;
const NEAR = 2.5;
/** How far beyond the others a figure may land once its point is moved. */
const SLACK = 1.5;

/** Each suspect with a figure that it is far from. */
type Suspects = [suspect: Point, beside: Point][];

const apart = (a: number, b: number): number => Math.max(a / b, b / a);
const isPositive = ({ value }: Point): boolean => value > 0;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

/** Options have no order, so only the greatest and the least can stand out. */
function amongOptions(points: Point[]): Suspects {
  const sorted = points.toSorted((a, b) => a.value - b.value);
  const [least, second, greatest, nextGreatest] = [sorted[0], sorted[1], sorted.at(-1), sorted.at(-2)];
  if (!least || !second || !greatest || !nextGreatest) return [];
  if (sorted.length === 2) return greatest.value >= least.value * FAR_FROM_ONE ? [[greatest, least]] : [];
  if (greatest.value >= nextGreatest.value * FAR) return [[greatest, nextGreatest]];
  // A rare peril may be very cheap, so a low figure counts only if moving its point puts it among the others.
  const fits = (value: number): boolean => value * SLACK >= second.value && value <= greatest.value * SLACK;
  return second.value >= least.value * FAR && [10, 100].some((shift) => fits(least.value * shift))
    ? [[least, second]]
    : [];
}

/** A spike between two neighbours, or an end that leaps where the figures next to it do not. */
function alongNumbers(points: Point[]): Suspects {
  if (points.length < 3) return amongOptions(points);
  return points.flatMap((point, at): Suspects => {
    const [before, after] = [points[at - 1], points[at + 1]];
    const [near, other] =
      before && after ? [before, after] : before ? [before, points[at - 2]] : [after, points[at + 2]];
    if (!near || !other || apart(near.value, other.value) > NEAR) return [];
    const turnsBack = !(before && after) && (near.value - point.value) * (other.value - near.value) < 0;
    const witnesses = turnsBack ? [near] : [near, other];
    return witnesses.every(({ value }) => apart(point.value, value) >= FAR) ? [[point, near]] : [];
  });
}

/** Where two columns keep a proportion and one row is far from it, the cell less like its own column is blamed. */
function outOfProportion(left: Point[], right: Point[]): Suspects {
  const pairs = left.flatMap((one, at): Suspects => {
    const other = right[at];
    return other && isPositive(one) && isPositive(other) ? [[one, other]] : [];
  });
  if (pairs.length < 3) return [];
  const usual = median(pairs.map(([a, b]) => a.value / b.value));
  const [ofLeft, ofRight] = [median(pairs.map(([a]) => a.value)), median(pairs.map(([, b]) => b.value))];
  return pairs
    .filter(([a, b]) => apart(a.value / b.value, usual) >= FAR)
    .map(([a, b]) => (apart(a.value, ofLeft) >= apart(b.value, ofRight) ? [a, b] : [b, a]));
}

/** Cells that look like a misplaced point. Unlike a trend, this needs no order among the rows. */
export function outlierProblems(grid: TableGrid): TariffProblem[] {
  const { table } = grid;
  const columns = transposed(pointsOf(grid));
  const alone = columns.flatMap((column) =>
    (table.row.options ? amongOptions : alongNumbers)(column.filter(isPositive)),
  );
  const suspects = new Map<GridCell, GridCell>(alone.map(([suspect, beside]) => [suspect.cell, beside.cell]));
  const blamedRows = new Set([...suspects.keys()].map(({ row }) => row));
  for (const [suspect, beside] of columns.flatMap((column, at) => outOfProportion(column, columns[at + 1] ?? []))) {
    if (!blamedRows.has(suspect.cell.row)) suspects.set(suspect.cell, beside.cell);
    blamedRows.add(suspect.cell.row);
  }
  return [...suspects].map(([cell, beside]) => {
    const where = cellName(table, cell);
    return warning('far-from-neighbours', cell.path, {
      ru: `${where.ru}: ${showNumber(cell.value, 'ru')} несоразмерно соседнему значению ${showNumber(beside.value, 'ru')}. Проверьте в обоих, на месте ли точка.`,
      en: `${where.en}: ${showNumber(cell.value, 'en')} is out of all proportion to its neighbour, ${showNumber(beside.value, 'en')}. Check the place of the point in both.`,
    });
  });
}
