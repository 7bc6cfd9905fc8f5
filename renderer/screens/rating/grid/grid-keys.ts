import { chordOf } from '../../../services/keyboard.ts';
import type { FieldFocus } from '../field-focus.ts';
import { endOfRun, type Cell } from './cell-range.ts';
import { isTextBox, type GridCursor } from './grid-cursor.svelte.ts';
import type { GridEditing } from './grid-editing.ts';
import { ROWS_IN_VIEW } from './row-window.ts';

const STEPS: Record<string, Cell> = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
  PageUp: { row: -ROWS_IN_VIEW, column: 0 },
  PageDown: { row: ROWS_IN_VIEW, column: 0 },
};

const TEXT_KEYS = /^(Ctrl\+)?(Shift\+)?(Home|End|Delete|Backspace)$|^Ctrl\+A$/;
const CARET_KEYS = /Arrow(Left|Right)$/;

/** Excel's keys. */
export class GridKeys {
  readonly #cursor: GridCursor;
  readonly #editing: GridEditing;
  readonly #focus: FieldFocus;

  constructor(cursor: GridCursor, editing: GridEditing, focus: FieldFocus) {
    this.#cursor = cursor;
    this.#editing = editing;
    this.#focus = focus;
  }

  /** Before the cell's own field, since a date takes these arrows for the next day. */
  intercept(event: KeyboardEvent): void {
    if (!/^Arrow(Up|Down)$/.test(event.key) || event.altKey) return;
    this.press(event);
    if (event.defaultPrevented) event.stopPropagation();
  }

  press(event: KeyboardEvent): void {
    const cursor = this.#cursor;
    if (event.defaultPrevented || event.isComposing || !cursor.cellOf(event.target)) return;
    const chord = chordOf(event);
    const isListOpen = (event.target as Element).ariaExpanded === 'true';
    if (isListOpen && event.key !== 'Tab') return;
    if (cursor.isTyping && (TEXT_KEYS.test(chord) || (cursor.mode === 'editing' && CARET_KEYS.test(chord)))) return;
    if (this.#move(event) || this.#command(chord)) event.preventDefault();
    else cursor.readyForTyping();
  }

  #move({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
    const cursor = this.#cursor;
    const to = altKey
      ? undefined
      : this.#destination(key, ctrlKey || metaKey, shiftKey ? cursor.corner : cursor.active);
    if (!to) return false;
    if (shiftKey) cursor.extendTo(to);
    else cursor.select(to);
    return true;
  }

  #destination(key: string, far: boolean, from: Cell): Cell | undefined {
    const { whole } = this.#editing;
    if (key === 'Home') return { row: far ? 0 : from.row, column: 0 };
    if (key === 'End') return { row: far ? whole.bottom : from.row, column: whole.right };
    const step = STEPS[key];
    if (!step || (far && key.startsWith('Page'))) return undefined;
    if (!far) return { row: from.row + step.row, column: from.column + step.column };
    // The empty row at the foot is left out, or filling a column down would add an item.
    const bounds = { ...whole, bottom: Math.max(whole.bottom, from.row) };
    return endOfRun(from, step, bounds, (cell) => this.#editing.isFilled(cell));
  }

  /** Answers whether the key was the grid's. */
  #command(chord: string): boolean {
    const [cursor, editing] = [this.#cursor, this.#editing];
    switch (chord) {
      case 'Tab':
      case 'Shift+Tab':
        return this.#tab(chord === 'Tab' ? 1 : -1);
      case 'Enter':
      case 'Shift+Enter':
        this.#enter(chord === 'Enter' ? 1 : -1);
        return true;
      case 'Escape':
        if (cursor.mode === 'ready' && !cursor.hasRange) return false;
        cursor.cancelEdit();
        return true;
      case 'F2':
        if (cursor.mode === 'editing') cursor.beginEdit('entering');
        else cursor.open();
        return true;
      case 'Alt+ArrowDown':
        if (!(cursor.control instanceof HTMLButtonElement)) return false;
        cursor.open();
        return true;
      case 'Ctrl+A':
        cursor.select({ row: 0, column: 0 }, { row: editing.whole.bottom, column: editing.whole.right });
        return true;
      case 'Backspace':
        if (isTextBox(cursor.control)) return false;
        return this.#edit(() => editing.clear(cursor.range));
      case 'Delete':
        return this.#edit(() => editing.clear(cursor.range));
      case 'Ctrl+D':
        return this.#edit(() => editing.fillDown(cursor.range));
      case 'Alt+Delete': {
        const { range, active } = cursor;
        this.#edit(() => editing.removeRows(range));
        cursor.select({ row: range.top, column: active.column });
        return true;
      }
      default:
        return false;
    }
  }

  /** Changes the range, which stays selected. */
  #edit(change: () => void): true {
    const { active, corner } = this.#cursor;
    this.#cursor.select(active, corner);
    change();
    this.#cursor.select(active, corner);
    return true;
  }

  /** Along the row and on to the next, past cells that do not apply. Beyond the last, the browser takes over. */
  #tab(by: 1 | -1): boolean {
    const cursor = this.#cursor;
    const { active, homeColumn = active.column } = cursor;
    const { rowCount, columns } = this.#editing;
    for (
      let at = active.row * columns.length + active.column + by;
      at >= 0 && at < rowCount * columns.length;
      at += by
    ) {
      const cell = { row: Math.floor(at / columns.length), column: at % columns.length };
      if (!this.#editing.applies(cell)) continue;
      cursor.select(cell);
      if (cell.row === active.row && cell.column > homeColumn) cursor.homeColumn = homeColumn;
      return true;
    }
    return false;
  }

  /** Down or up. Beyond the empty row at the foot, or above the first, it goes on through the form. */
  #enter(by: 1 | -1): void {
    const cursor = this.#cursor;
    const { active, homeColumn = active.column, frame } = cursor;
    const row = active.row + by;
    if (row >= 0 && row < this.#editing.rowCount) cursor.select({ row, column: by > 0 ? homeColumn : active.column });
    else if (frame) this.#focus.stepOver(frame, by);
  }
}
