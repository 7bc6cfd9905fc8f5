import { isBlank } from '../../spreadsheets/cell.ts';
import { statedMeasure } from '../cells/stated-units.ts';
import { hasTotalLabel } from '../rows/row-words.ts';
import { HEAD_ROWS, type Table, type TableRow, type UnitRow } from './table.ts';

const MOST_CELLS = 4;
const MOST_UNIT_ROWS = 200;
const ROWS_AFTER = 8;

function speaksOfUnit(row: TableRow): boolean {
  const { cells } = row;
  let filled = 0;
  for (const cell of cells) if (!isBlank(cell) && ++filled > MOST_CELLS) return false;
  // Most narrow rows are data, which starts a cell with a digit.
  if (filled > 2 && cells.some((cell) => typeof cell !== 'string' || /^\d/.test(cell)) && !hasTotalLabel(row))
    return false;
  return cells.some((cell) => typeof cell === 'string' && statedMeasure(cell) !== undefined);
}

/** Goes through a table once, in bounded memory, for what must be known before its first row is read. */
export class Survey {
  readonly found: Pick<Table, 'head' | 'unitRows' | 'rowCount'> = { head: [], unitRows: [], rowCount: 0 };
  #waiting: UnitRow[] = [];
  #last: number | undefined;

  add(rows: TableRow[]): this {
    const { head, unitRows } = this.found;
    head.push(...rows.slice(0, HEAD_ROWS - head.length));
    this.found.rowCount += rows.length;
    for (const row of rows) {
      if (this.#waiting.length > 0) this.#waiting = this.#waiting.filter(({ after }) => after.push(row) < ROWS_AFTER);
      if (speaksOfUnit(row)) {
        const unitRow = { row, before: this.#last, after: [] };
        // Footnotes are at the ends; the headings of sections between are met again in reading.
        if (unitRows.push(unitRow) > MOST_UNIT_ROWS) unitRows.splice(MOST_UNIT_ROWS / 2, 1);
        this.#waiting.push(unitRow);
      }
      this.#last = row.number;
    }
    return this;
  }
}

export async function survey(rows: AsyncIterable<TableRow[]>): Promise<Survey['found']> {
  const surveyor = new Survey();
  for await (const some of rows) surveyor.add(some);
  return surveyor.found;
}
