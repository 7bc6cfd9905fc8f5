import { isSameCell, isWithin, type Cell } from './cell-range.ts';
import { isTextBox, type GridCursor } from './grid-cursor.svelte.ts';
import { ROW_HEIGHT } from './row-window.ts';

/** A click selects a cell, a drag or Shift a range, and a double click puts the caret in the text. */
export class GridMouse {
  readonly #cursor: GridCursor;
  #dragging = false;

  constructor(cursor: GridCursor) {
    this.#cursor = cursor;
  }

  press(event: MouseEvent): void {
    const cursor = this.#cursor;
    const cell = cursor.cellOf(event.target);
    if (!cell) return;
    if (cursor.isTyping && isSameCell(cell, cursor.active)) return cursor.beginEdit('editing');
    event.preventDefault();
    this.#dragging = event.button === 0;
    if (cursor.hasFocus && !this.#dragging && isWithin(cell, cursor.range)) return;
    if (cursor.hasFocus && event.shiftKey) cursor.extendTo(cell);
    else cursor.select(cell);
  }

  drag(event: MouseEvent): void {
    this.#dragging &&= event.buttons === 1;
    const cell = this.#dragging && this.#cellAt(event);
    if (cell && !isSameCell(cell, this.#cursor.corner)) this.#cursor.extendTo(cell);
  }

  release(): void {
    this.#dragging = false;
  }

  /** A list opens on the click, not on the press, so that a drag can start from it. */
  click(event: MouseEvent): void {
    if (!this.#cursor.cellOf(event.target) || event.detail === 0) return;
    if (this.#cursor.hasRange) {
      event.preventDefault();
      event.stopPropagation();
    } else if (event.target instanceof HTMLSelectElement) this.#cursor.open();
  }

  doubleClick({ target, clientX, clientY }: MouseEvent): void {
    if (isTextBox(target) && this.#cursor.mode === 'ready' && !this.#cursor.hasRange)
      this.#cursor.open(document.caretPositionFromPoint(clientX, clientY)?.offset);
  }

  /** By measure, since a drag may go beyond the rows that are drawn. */
  #cellAt({ clientX, clientY }: MouseEvent): Cell | undefined {
    const body = this.#cursor.frame?.querySelector('tbody');
    const cells = [...(body?.querySelector('[data-row]')?.querySelectorAll('[data-column]') ?? [])];
    if (!body) return undefined;
    return {
      row: Math.floor((clientY - body.getBoundingClientRect().top) / ROW_HEIGHT),
      column: cells.findLastIndex((cell) => cell.getBoundingClientRect().left <= clientX),
    };
  }
}
