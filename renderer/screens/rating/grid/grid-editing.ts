import { isBlank, valueAt, withValue } from '../../../../shared/rating/request-paths.ts';
import type { ListInput } from '../../../../shared/tariffs/definition.ts';
import { excerpt } from '../../../../shared/wording/text.ts';
import { toast } from '../../../services/toasts.svelte.ts';
import { t } from '../../../services/language.svelte.ts';
import type { QuoteEditor } from '../editor.svelte.ts';
import type { Column } from './columns.ts';
import { overwriteRows, removeRow, rowsAt } from './list-edits.ts';
import { words } from './words.ts';

const MOST_COLUMNS_NAMED = 5;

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

  async paste(clipboard: string, list: ListInput, at: number, column: Column): Promise<void> {
    const { draft, currency } = this.#editor;
    const { readPastedRows } = await import('./pasted-rows.ts');
    const { rows, leftOut } = readPastedRows(clipboard, list, column.field, currency);
    if (rows.length === 0) return toast(t(words.nothingPasted), { tone: 'info' });

    const replaced = rowsAt(draft.request, this.#path)
      .slice(at, at + rows.length)
      .filter((row) => !isBlank(row));
    draft.change(column.pathIn(at), (request) => overwriteRows(request, this.#path, at, rows));
    toast(t(words.pasted(rows.length, replaced.length)));
    if (leftOut.length > 0) {
      const columns = leftOut.slice(0, MOST_COLUMNS_NAMED).map((heading) => excerpt(heading, 30));
      toast(t(words.leftOut(columns)), { tone: 'warning' });
    }
  }
}
