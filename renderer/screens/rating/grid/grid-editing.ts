import { isBlank, valueAt, withValue } from '../../../../shared/rating/request-paths.ts';
import { call } from '../../../services/api.ts';
import { toast } from '../../../services/toasts.svelte.ts';
import { t } from '../../../services/language.svelte.ts';
import type { QuoteEditor } from '../editor.svelte.ts';
import type { Column } from './columns.ts';
import { overwriteRows, removeRow, rowsAt, withoutRows, type Placement, type Row } from './list-edits.ts';
import { ScheduleIntake, type ScheduleOrder } from './schedule-intake.svelte.ts';
import { words } from './words.ts';

/** What can be done to a grid as a whole. Each is one step of undo. Rows are counted from 0. */
export class GridEditing {
  readonly #editor: QuoteEditor;
  readonly #path: string;

  constructor(editor: QuoteEditor, path: string) {
    this.#editor = editor;
    this.#path = path;
  }

  async removeRow(row: number, { pathIn }: Column): Promise<void> {
    this.#editor.draft.change(pathIn(row), (request) => removeRow(request, this.#path, row));
    await this.#editor.focus.moveTo(pathIn(row));
  }

  copyFromAbove(row: number, { pathIn }: Column): void {
    if (row > 0) this.#editor.draft.set(pathIn(row), this.#editor.value(pathIn(row - 1)));
  }

  copyToEveryRow(from: number, { pathIn, field }: Column): void {
    this.#editor.draft.change(pathIn(from), (request) => {
      const value = valueAt(request, pathIn(from));
      const rows = rowsAt(request, this.#path).map((row) => (isBlank(row) ? row : withValue(row, field, value)));
      return withValue(request, this.#path, rows);
    });
  }

  /** Has the main process read a table. Plain values go in at once; anything else is returned, to be previewed. */
  async offer(source: ScheduleOrder['source'], at: number, column: Column): Promise<ScheduleIntake | undefined> {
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
    this.place(preview.items, 'over', at, column, currency);
    return undefined;
  }

  place(items: Row[], placement: Placement, at: number, column: Column, currency: string): void {
    const { draft } = this.#editor;
    const rows = rowsAt(draft.request, this.#path);
    const from = { over: at, below: rows.findLastIndex((row) => !isBlank(row)) + 1, instead: 0 }[placement];
    const replaced = rows
      .slice(from, placement === 'instead' ? undefined : from + items.length)
      .filter((row) => !isBlank(row));
    draft.change(column.pathIn(from), (request) => {
      const cleared = placement === 'instead' ? withoutRows(request, this.#path) : request;
      const filled = overwriteRows(cleared, this.#path, from, items);
      // An exchange rate is for the currency that it was given for.
      return currency === this.#editor.currency
        ? filled
        : withValue(withValue(filled, 'currency', currency), 'exchange', undefined);
    });
    toast(t(words.pasted(items.length, replaced.length)));
  }
}
