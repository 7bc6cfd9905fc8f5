import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import { isBlank, type Cell } from '../../spreadsheets/cell.ts';
import type { EditedWorkbook, SheetRow } from './edited-workbook.ts';
import { TariffTree, type Origin } from './tariff-tree.ts';

/** One pass over a workbook. It knows every cell that has been read, so that none is passed over in silence. */
export class Reading {
  readonly book: EditedWorkbook;
  /** The edition that it changes, which lends its way of writing figures and its earlier labels. */
  readonly base?: TariffDefinition;
  readonly tree = new TariffTree();
  /** Texts that were given in one language. */
  readonly untranslated: Origin[] = [];
  readonly formulas: TariffPath[] = [];
  readonly #taken = new Map<Cell[], Set<number>>();

  constructor(book: EditedWorkbook, base?: TariffDefinition) {
    this.book = book;
    this.base = base;
  }

  take({ cells }: SheetRow, column: number): Cell | undefined {
    this.#taken.set(cells, (this.#taken.get(cells) ?? new Set<number>()).add(column));
    return cells[column];
  }

  /** The columns of a row that hold something and have not been taken. A mark is not the user's. */
  left({ cells }: SheetRow, from = 1): number[] {
    const taken = this.#taken.get(cells);
    return cells.flatMap((cell, column) => (column < from || isBlank(cell) || taken?.has(column) ? [] : column));
  }
}
