import { isBlank, valueAt, withValue } from '../../../../shared/rating/request-paths.ts';
import type { QuoteRequest } from '../../../../shared/rating/request.ts';
import { call } from '../../../services/api.ts';
import { toast } from '../../../services/toasts.svelte.ts';
import { t } from '../../../services/language.svelte.ts';
import type { QuoteEditor } from '../editor.svelte.ts';
import { heightOf, mapRange, repeatedDown, type Cell, type CellRange } from './cell-range.ts';
import type { Column } from './columns.ts';
import {
  MAX_ROWS,
  overwriteRows,
  removeRow,
  rowsAt,
  withoutRows,
  writeCells,
  type Placement,
  type Row,
} from './list-edits.ts';
import { ScheduleIntake, type ScheduleOrder } from './schedule-intake.svelte.ts';
import { words } from './words.ts';

/** What can be done to a grid as a whole. Each is one step of undo. Rows are counted from 0. */
export class GridEditing {
  readonly #editor: QuoteEditor;
  readonly #path: string;
  readonly #columns: () => Column[];

  constructor(editor: QuoteEditor, path: string, columns: () => Column[]) {
    this.#editor = editor;
    this.#path = path;
    this.#columns = columns;
  }

  get columns(): Column[] {
    return this.#columns();
  }

  get itemCount(): number {
    return rowsAt(this.#editor.draft.request, this.#path).length;
  }

  /** As in a spreadsheet, there is always an empty row to type into. */
  get rowCount(): number {
    return this.itemCount + (this.itemCount < MAX_ROWS ? 1 : 0);
  }

  /** Without that empty row, unless it is the only one. */
  get whole(): CellRange {
    return { top: 0, left: 0, bottom: Math.max(0, this.itemCount - 1), right: this.columns.length - 1 };
  }

  valueIn(cell: Cell): unknown {
    return this.#editor.value(this.#pathOf(cell));
  }

  applies(cell: Cell): boolean {
    return !this.#editor.isHidden(this.#pathOf(cell));
  }

  isFilled(cell: Cell): boolean {
    return !isBlank(this.valueIn(cell));
  }

  /** Gives a way to put the list back as it is now. */
  checkpoint(cell: Cell): () => void {
    const { draft } = this.#editor;
    const { active, request: before } = draft;
    return () => {
      if (draft.active !== active) return;
      this.#change(cell, (request) =>
        withValue(withValue(request, this.#path, valueAt(before, this.#path)), 'reasons', before.reasons),
      );
    };
  }

  removeRows(range: CellRange): void {
    this.#change({ row: range.top, column: range.left }, (request) =>
      removeRow(request, this.#path, range.top, heightOf(range)),
    );
  }

  clear(range: CellRange): void {
    this.#write(
      { row: range.top, column: range.left },
      mapRange(range, () => undefined),
    );
  }

  /** Copies the range's top row into the rest of it. A range of one row takes the row above. */
  fillDown(range: CellRange): void {
    const source = heightOf(range) > 1 ? range.top : range.top - 1;
    if (source < 0) return;
    const values = mapRange({ ...range, top: source + 1 }, ({ column }) => this.valueIn({ row: source, column }));
    this.#write({ row: source + 1, column: range.left }, values);
  }

  paste(at: Cell, values: unknown[][]): void {
    const replaced = this.#countItems(at.row, at.row + values.length);
    this.#write(at, values);
    if (values.length > 1) toast(t(words.pasted(values.length, replaced)));
  }

  copyToEveryRow(from: number, { pathIn, field }: Column): void {
    this.#editor.draft.change(pathIn(from), (request) => {
      const value = valueAt(request, pathIn(from));
      const rows = rowsAt(request, this.#path).map((row) => (isBlank(row) ? row : withValue(row, field, value)));
      return withValue(request, this.#path, rows);
    });
  }

  /** Has the main process read a table. Plain values go in at once; anything else is returned, to be previewed. */
  async offer(source: ScheduleOrder['source'], range: CellRange, column: Column): Promise<ScheduleIntake | undefined> {
    const { draft, currency } = this.#editor;
    const list = this.#path.replace(/^inputs\./, '');
    const order = {
      source,
      list,
      currency,
      product: draft.request.product,
      start: this.#editor.text('start'),
      fingerprint: this.#editor.trial,
      choices: {},
    };
    const preview = await call('schedules.read', order);
    if (!preview.plain) return new ScheduleIntake(order, preview);
    this.place(repeatedDown(preview.items, range), 'over', range.top, column, currency);
    return undefined;
  }

  place(items: Row[], placement: Placement, at: number, column: Column, currency: string): void {
    const { draft } = this.#editor;
    const rows = rowsAt(draft.request, this.#path);
    const from = { over: at, below: rows.findLastIndex((row) => !isBlank(row)) + 1, instead: 0 }[placement];
    const replaced = this.#countItems(from, placement === 'instead' ? undefined : from + items.length);
    draft.change(column.pathIn(from), (request) => {
      const cleared = placement === 'instead' ? withoutRows(request, this.#path) : request;
      const filled = overwriteRows(cleared, this.#path, from, items);
      // An exchange rate is for the currency that it was given for.
      return currency === this.#editor.currency
        ? filled
        : withValue(withValue(filled, 'currency', currency), 'exchange', undefined);
    });
    toast(t(words.pasted(items.length, replaced)));
  }

  #countItems(from: number, to?: number): number {
    return rowsAt(this.#editor.draft.request, this.#path)
      .slice(from, to)
      .filter((row) => !isBlank(row)).length;
  }

  #pathOf({ row, column }: Cell): string {
    return this.columns[column]?.pathIn(row) ?? this.#path;
  }

  #write(from: Cell, values: unknown[][]): void {
    this.#change(from, (request) => writeCells(request, this.#path, this.columns, from, values));
  }

  /** What changes nothing leaves nothing to undo. */
  #change(cell: Cell, edit: (request: QuoteRequest) => QuoteRequest): void {
    const { draft } = this.#editor;
    const contentOf = (request: QuoteRequest): string =>
      JSON.stringify([rowsAt(request, this.#path), request.reasons ?? {}]);
    const edited = edit(draft.request);
    if (contentOf(edited) !== contentOf(draft.request)) draft.change(this.#pathOf(cell), () => edited);
  }
}
