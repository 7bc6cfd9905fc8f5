import type { TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import { permittedRanges, type PermittedRange } from '../../permitted-ranges.ts';

// A workbook of format 1 holds only an edition's figures, and its hidden column names each row.

export const FIRST_MARKS = {
  parameter: (id: string): string => `parameters.${id}`,
  range: ({ path }: PermittedRange): string => path.join('.'),
  /** On the header row. The table's rows are those below it. */
  table: (id: string): string => `tables.${id}`,
};

/** The ranges that it holds. */
export function editableRanges(definition: TariffDefinition): PermittedRange[] {
  return permittedRanges(definition).filter(({ unit }) => unit === 'coefficient' || unit === 'percent');
}
