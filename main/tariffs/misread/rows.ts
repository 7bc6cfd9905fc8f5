import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { decimalComma, SPLIT_NUMBER } from './decimal-comma.ts';

// The text is searched and not parsed, since pricing by an installed edition loads no YAML parser.

const COMMENT = /(?<=^|\s)#.*/gm;
/** Cells in brackets. A range in quotes, an input's range and a list of keys look the same. */
const CELLS = /(?<!['"]|(?:range|keys|rows|columns): {1,9})\[([-\d.,'"\s]+)\]/g;

/** The rows that are written with a decimal comma, by their cells. */
function splitRows(source: string): Map<string, { pair: string; column: number }> {
  const found = new Map<string, { pair: string; column: number }>();
  for (const [, written = ''] of source.replace(COMMENT, '').matchAll(CELLS)) {
    const [split] = written.matchAll(SPLIT_NUMBER);
    if (!split) continue;
    const column = written.slice(0, split.index).split(',').length - 1;
    found.set(written.replace(/['"\s]/g, '').replace(/,$/, ''), { pair: split[0], column });
  }
  return found;
}

/** `[0,35]` fills two columns with 0 and 35. */
export function rowMisreadings({ tables = {} }: TariffDefinition, source: string): TariffProblem[] {
  const split = splitRows(source);
  if (split.size === 0) return [];
  return Object.entries(tables).flatMap(([id, { label, rows }]) =>
    Object.entries(rows).flatMap(([key, cells]) => {
      const found = split.get(String(cells));
      if (!found) return [];
      const where = { ru: `В строке ${key} таблицы «${label.ru}»`, en: `In row ${key} of the table “${label.en}”` };
      return { ...decimalComma(found.pair, where), path: ['tables', id, 'rows', key, found.column] };
    }),
  );
}
