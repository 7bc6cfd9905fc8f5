import { Decimal } from 'decimal.js';
import type { AxisDefinition, TableDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { readRange, showRange, type Bound, type Range } from '../../../shared/tariffs/range.ts';
import { hasBands, rowAxes, splitRowKey } from '../../../shared/tariffs/table-keys.ts';
import type { TariffPath, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { inBoth } from '../../../shared/wording/text.ts';
import { byLowEnd, grouped } from '../table-grid.ts';

interface Written {
  range: string;
  path: TariffPath;
  offset?: 'key';
}

/** Positive where values lie between the two ends, negative where they share some, and 0 where they just meet. */
function spaceBetween(high: Bound | undefined, low: Bound | undefined): number {
  if (!high || !low) return -1;
  return new Decimal(low.value).cmp(high.value) || 1 - Number(high.closed) - Number(low.closed);
}

function reachesFurther({ high }: Range, { high: other }: Range): boolean {
  return other !== undefined && (!high || (new Decimal(high.value).cmp(other.value) || Number(high.closed)) > 0);
}

function overlap(earlier: Written, { range, path, offset }: Written): TariffProblem {
  const text = {
    ru: `Диапазоны ${earlier.range} и ${range} пересекаются. Общая граница должна входить только в один из них: [0, 5] и (5, 10].`,
    en: `The ranges ${earlier.range} and ${range} overlap. A shared end must belong to one only: [0, 5] and (5, 10].`,
  };
  return { code: 'interval-overlap', severity: 'error', path, offset, text };
}

function gap(high: Bound, low: Bound, { path, offset }: Written): TariffProblem {
  const missed = { low: { ...high, closed: !high.closed }, high: { ...low, closed: !low.closed } };
  const width = new Decimal(low.value).minus(high.value);
  const values = inBoth((lang) => (width.isZero() ? low.value : showRange(missed, lang)));
  // Between [1, 5] and [6, 10] a count can never fall.
  const missesOnlyFractions = high.closed && low.closed && width.eq(1) && new Decimal(low.value).isInteger();
  const text = {
    ru: `Значение ${values.ru} не попадает ни в один диапазон. Сомкните границы: [0, 5] и (5, 10].`,
    en: `A value ${width.isZero() ? 'of ' : ''}${values.en} falls in no range. Make the ends meet: [0, 5] and (5, 10].`,
  };
  return { code: 'interval-gap', severity: missesOnlyFractions ? 'warning' : 'error', path, offset, text };
}

function sequenceProblems(sequence: Written[], gapsAllowed: boolean): TariffProblem[] {
  const problems: TariffProblem[] = [];
  let furthest: { written: Written; range: Range } | undefined;
  for (const written of sequence.toSorted((a, b) => byLowEnd(a.range, b.range))) {
    const range = readRange(written.range);
    if (!range) continue;
    if (furthest) {
      const { high } = furthest.range;
      const space = spaceBetween(high, range.low);
      if (space < 0) problems.push(overlap(furthest.written, written));
      else if (space > 0 && high && range.low && !gapsAllowed) problems.push(gap(high, range.low, written));
    }
    if (!furthest || reachesFurther(range, furthest.range)) furthest = { written, range };
  }
  return problems;
}

function axisProblems(axis: AxisDefinition | undefined, keys: Written[]): TariffProblem[] {
  return axis && hasBands(axis.match) ? sequenceProblems(keys, axis.match === 'interval-or-next') : [];
}

/** Each axis of the rows is checked under each set of the keys before it. */
function rowProblems(id: string, table: TableDefinition): TariffProblem[] {
  const rows = Object.keys(table.rows).map((written) => ({ written, keys: splitRowKey(table, written) }));
  const identity = (keys: string[]): string => keys.join('|').replaceAll(' ', '');
  return rowAxes(table).flatMap((axis, depth) =>
    grouped(rows, ({ keys }) => identity(keys.slice(0, depth))).flatMap((group) => {
      const bands = group.map(({ written, keys }): Written => ({
        range: keys[depth] ?? '',
        path: ['tables', id, 'rows', written],
        offset: 'key',
      }));
      return axisProblems(axis, [...new Map(bands.map((band) => [identity([band.range]), band])).values()]);
    }),
  );
}

/** Gaps and overlaps in the ranges of a table's axis or of a degree's bands. */
export function intervalProblems({ tables = {}, inputs }: TariffDefinition): TariffProblem[] {
  const inTables = Object.entries(tables).flatMap(([id, table]) => {
    const { column } = table;
    const columnKeys = column?.keys.map((range, index) => ({ range, path: ['tables', id, 'column', 'keys', index] }));
    return [...rowProblems(id, table), ...axisProblems(column, columnKeys ?? [])];
  });
  const inDegrees = Object.entries(inputs).flatMap(([id, input]) => {
    const bands = input.type === 'degree' ? Object.entries(input.options) : [];
    const written = bands.map(([band, { range }]) => ({ range, path: ['inputs', id, 'options', band, 'range'] }));
    return sequenceProblems(written, false);
  });
  return [...inTables, ...inDegrees];
}
