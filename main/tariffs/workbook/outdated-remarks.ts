import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import { derivationProblems } from '../check/derivations.ts';
import { trendProblems } from '../check/trends.ts';
import type { SourceEdit } from '../editions/edit-source.ts';
import { tableGrids, type TableGrid } from '../table-grid.ts';

/** A block with nothing left in it is not valid, so the last to go takes its key with it. */
function removals(holder: TariffPath, keys: (string | number)[], count: number): SourceEdit[] {
  if (keys.length === 0) return [];
  return keys.length === count ? [{ path: holder }] : keys.map((key) => ({ path: [...holder, key] }));
}

function outdatedDerivations(old: TariffDefinition, next: TariffDefinition): SourceEdit[] {
  const unmatched = (definition: TariffDefinition): string[] =>
    derivationProblems(definition).map(({ path }) => String(path[1]));
  const before = unmatched(old);
  const outdated = unmatched(next).filter((id) => !before.includes(id));
  return removals(['derivations'], outdated, Object.keys(next.derivations ?? {}).length);
}

function outdatedNotes(old: TableGrid, next: TableGrid): SourceEdit[] {
  const suspects = (grid: TableGrid): string[] => trendProblems(grid).map(({ path }) => path.join());
  const [before, after] = [suspects(old), suspects(next)];
  const oldValues = new Map(old.cells.flat().map(({ path, value }) => [path.join(), value]));
  const corrected = next.cells.flat().filter(({ path, value }) => {
    const place = path.join();
    return before.includes(place) && !after.includes(place) && oldValues.get(place) !== value;
  });

  const holder = ['tables', next.id, 'notes'];
  const notes = next.table.notes ?? [];
  const gone: number[] = [];
  const narrowed = notes.flatMap(({ rows = [], columns }, index): SourceEdit[] => {
    const isCorrected = (key: string): boolean =>
      columns?.every((named) => corrected.some(({ row, column }) => row.key === key && column?.key === named)) ?? false;
    const left = rows.filter((key) => !isCorrected(key));
    if (left.length === rows.length) return [];
    if (left.length > 0) return [{ path: [...holder, index, 'rows'], value: left }];
    gone.push(index);
    return [];
  });
  return [...narrowed, ...removals(holder, gone, notes.length)];
}

/**
 * Takes out what sheets would go on printing although new figures have made it untrue: the derivation of a base rate
 * that the tariff no longer has, and the note on a suspect cell that has been brought into line.
 */
export function outdatedRemarks(old: TariffDefinition, next: TariffDefinition): SourceEdit[] {
  const oldGrids = new Map(tableGrids(old).map((grid) => [grid.id, grid]));
  const notes = tableGrids(next).flatMap((grid) => outdatedNotes(oldGrids.get(grid.id) ?? grid, grid));
  return [...notes, ...outdatedDerivations(old, next)];
}
