import { showNumber } from '../../../shared/formats/show-number.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { decimalsOf, cellName, type GridCell, type TableGrid } from '../table-grid.ts';
import { pointsOf, transposed, type Point } from './points.ts';

/** Suspect cells, each with the figure that its neighbours suggest. */
type Suspects = Map<GridCell, number>;

const NEIGHBOURS = [-1, 1, -2, 2, -3, 3, -4, 4];
const WITNESSES = 4;
/** A smaller departure is a judgement, not a misprint. */
const LEAST_DEPARTURE = 0.02;
const SHORTEST_TREND = 5;

/**
 * What a parallel line suggests for a cell: null if it agrees, undefined if it cannot say. The ratio of two lines
 * drifts smoothly, so at any cell it lies between the ratios on either side, give or take the rounding of the figures.
 */
function testimony(line: Point[], parallel: Point[], index: number, rounding: number): number | null | undefined {
  const [before, here, after] = [index - 1, index, index + 1].map((at) => {
    const [own, other] = [line[at]?.value ?? NaN, parallel[at]?.value ?? NaN];
    return own > 0 && other > 0 ? { other, ratio: own / other, noise: rounding / own + rounding / other } : undefined;
  });
  if (!before || !here || !after) return undefined;
  const sides = [before, after].map(({ ratio, noise }) => {
    const departure = Math.log(here.ratio / ratio);
    return Math.abs(departure) > Math.max(LEAST_DEPARTURE, noise + here.noise) ? Math.sign(departure) : 0;
  });
  return sides[0] !== 0 && sides[0] === sides[1] ? (here.other * (before.ratio + after.ratio)) / 2 : null;
}

/** Cells that most of the nearest parallel lines call too high, or too low. */
function outOfProportion(lines: Point[][], rounding: number): Suspects {
  const suspects: Suspects = new Map();
  lines.forEach((line, at) => {
    line.forEach(({ cell, value }, index) => {
      const heard = NEIGHBOURS.map((step) => testimony(line, lines[at + step] ?? [], index, rounding))
        .filter((suggested) => suggested !== undefined)
        .slice(0, WITNESSES);
      for (const side of [1, -1]) {
        const agreeing = heard.flatMap((suggested) =>
          suggested && Math.sign(suggested - value) === side ? suggested : [],
        );
        if (agreeing.length < 2 || agreeing.length * 2 <= heard.length) continue;
        suspects.set(cell, agreeing.toSorted((a, b) => a - b)[Math.floor(agreeing.length / 2)] ?? value);
      }
    });
  });
  return suspects;
}

/** The one cell without which a line would only rise, or only fall. */
function againstDirection(line: Point[]): Suspects {
  const points = line.filter(({ value }) => !Number.isNaN(value));
  const value = (index: number): number => points[index]?.value ?? NaN;
  const moves = points.slice(1).map((_, index) => Math.sign(value(index + 1) - value(index)));
  const direction = Math.sign(moves.reduce((sum, move) => sum + move, 0));
  const turn = moves.indexOf(-direction);
  if (points.length < SHORTEST_TREND || !direction || turn < 0 || moves.includes(-direction, turn + 1))
    return new Map();

  const suggested = (index: number): number => {
    if (index === 0) return 2 * value(1) - value(2);
    if (index === points.length - 1) return 2 * value(index - 1) - value(index - 2);
    return (value(index - 1) + value(index + 1)) / 2;
  };
  const departure = (index: number): number => Math.abs(suggested(index) - value(index));
  const restoresOrder = (index: number): boolean => !((value(index + 1) - value(index - 1)) * direction < 0);
  const isEnd = (index: number): number => Number(index === 0 || index === points.length - 1);
  const [culprit] = [turn, turn + 1]
    .filter(restoresOrder)
    .sort((a, b) => isEnd(a) - isEnd(b) || departure(b) - departure(a));
  const cell = points[culprit ?? -1]?.cell;
  return new Map(cell && culprit !== undefined ? [[cell, suggested(culprit)]] : []);
}

/** Cells that break the trend of their row or column. Only an axis of numbers or ranges has an order to follow. */
export function trendProblems(grid: TableGrid): TariffProblem[] {
  const { table, cells } = grid;
  const decimals = cells.flat().reduce((most, { value }) => Math.max(most, decimalsOf(value)), 0);
  const rows = pointsOf(grid);
  const ordered = [
    ...(table.column && !table.column.options ? [rows] : []),
    ...(table.row.options ? [] : [transposed(rows)]),
  ];

  const suspects: Suspects = new Map(ordered.flatMap((lines) => [...outOfProportion(lines, 0.5 / 10 ** decimals)]));
  const unexplained = ordered.flat().filter((line) => !line.some(({ cell }) => suspects.has(cell)));
  for (const [cell, suggested] of unexplained.flatMap((line) => [...againstDirection(line)]))
    suspects.set(cell, suggested);

  return [...suspects].map(([cell, suggested]) => {
    const [where, about] = [cellName(table, cell), suggested.toFixed(decimals)];
    return {
      code: 'trend-break',
      severity: 'warning',
      path: cell.path,
      text: {
        ru: `${where.ru}: ${showNumber(cell.value, 'ru')} выбивается из ряда, ожидалось около ${showNumber(about, 'ru')}. Сверьте с документом.`,
        en: `${where.en}: ${showNumber(cell.value, 'en')} breaks the trend, which suggests about ${showNumber(about, 'en')}. Check it against the document.`,
      },
    };
  });
}
