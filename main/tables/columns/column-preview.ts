import type { ColumnPreview, ColumnUnit } from '../../../shared/tables/api.ts';
import { excerpt, inBoth } from '../../../shared/wording/text.ts';
import { columnName, isBlank, type Row } from '../../spreadsheets/cell.ts';
import { shownCell } from '../cells/shown-cell.ts';
import { unitQuestion } from './column-notes.ts';
import type { Layout } from './layout.ts';

const SAMPLES = 3;

/** The columns that have a name or a value, each with its first values among these rows. */
export function previewColumns({ columns }: Layout, rows: Row[]): ColumnPreview[] {
  return columns.flatMap((column) => {
    const { index, key, name, state, field, measure = {} } = column;
    const cells = rows.map((row) => row.cells[index] ?? '').filter((cell) => !isBlank(cell));
    if (name === '' && cells.length === 0 && state === 'unknown') return [];
    const { scale = 0, currency } = measure;
    return {
      index,
      key,
      letter: columnName(index),
      name: excerpt(name, 200),
      state,
      field: field?.key,
      samples: cells.slice(0, SAMPLES).map((cell) => inBoth((lang) => excerpt(shownCell(cell, lang)))),
      unit: field?.kind === 'amount' ? { scale: scale as ColumnUnit['scale'], currency } : undefined,
      unitDoubt: unitQuestion(column),
    };
  });
}
