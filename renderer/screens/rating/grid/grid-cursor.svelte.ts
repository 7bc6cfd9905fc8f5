import { flushSync } from 'svelte';
import { controlIn } from '../field-focus.ts';
import { isSameCell, rangeBetween, type Cell, type CellRange } from './cell-range.ts';
import type { GridEditing } from './grid-editing.ts';

/** As in Excel: typing replaces a cell that is `ready`. Left and right move the caret only while `editing`. */
export type CellMode = 'ready' | 'entering' | 'editing';

const ORIGIN: Cell = { row: 0, column: 0 };

export const isTextBox = (control: unknown): control is HTMLInputElement =>
  control instanceof HTMLInputElement && control.type === 'text';

/** The cell that has the keyboard, the range that is selected from it, and the edit that is under way in it. */
export class GridCursor {
  /** What scrolls. */
  frame?: HTMLElement;
  mode = $state<CellMode>('ready');
  /** Where a run of Tabs began. Enter returns to it, a row lower. */
  homeColumn?: number;
  readonly #editing: GridEditing;
  #active = $state.raw(ORIGIN);
  #corner = $state.raw(ORIGIN);
  #takeBack?: () => void;

  readonly active: Cell = $derived.by(() => this.#inGrid(this.#active));
  /** The range's far end. */
  readonly corner: Cell = $derived.by(() => this.#inGrid(this.#corner));
  readonly range: CellRange = $derived(rangeBetween(this.active, this.corner));
  readonly hasRange: boolean = $derived(!isSameCell(this.active, this.corner));

  constructor(editing: GridEditing) {
    this.#editing = editing;
  }

  get hasFocus(): boolean {
    return this.cellOf(document.activeElement) !== undefined;
  }

  get control(): HTMLElement | null {
    const place = this.#placeOf(this.active);
    return place && controlIn(place);
  }

  /** Whether the caret's own keys are wanted. */
  get isTyping(): boolean {
    return this.mode !== 'ready' && isTextBox(this.control);
  }

  cellOf(target: EventTarget | null): Cell | undefined {
    const place = target instanceof Element && target.closest<HTMLElement>('[data-column]');
    if (!place || !this.frame?.contains(place)) return undefined;
    return { row: Number(place.parentElement?.dataset.row), column: Number(place.dataset.column) };
  }

  /** Ends the edit, and selects from one cell to another. At once, since the next key may already be waiting. */
  select(active: Cell, corner = active): void {
    // A field completes what was typed when it is left.
    if (this.mode !== 'ready') this.control?.blur();
    this.rest(this.#inGrid(active));
    this.#corner = this.#inGrid(corner);
    flushSync();
    (this.control ?? this.#placeOf(this.active))?.focus({ preventScroll: true });
    this.readyForTyping();
    this.#placeOf(this.corner)?.scrollIntoView({ block: 'nearest' });
  }

  extendTo(corner: Cell): void {
    this.select(this.active, corner);
  }

  /** Ends the edit and the range, and leaves the focus alone. */
  rest(cell = this.active): void {
    if (!isSameCell(cell, this.active)) this.homeColumn = undefined;
    this.#active = this.#corner = cell;
    this.mode = 'ready';
    this.#takeBack = undefined;
  }

  /** All of the text is selected, unseen, so that the next letter replaces it. */
  readyForTyping(): void {
    const { control } = this;
    if (this.mode === 'ready' && isTextBox(control)) control.select();
  }

  beginEdit(mode: Exclude<CellMode, 'ready'>): void {
    this.#takeBack ??= this.#editing.checkpoint(this.active);
    this.#corner = this.active;
    this.mode = mode;
  }

  /** Puts the caret in the text, by default at its end, or opens the cell's list. */
  open(caret?: number): void {
    const { control } = this;
    if (isTextBox(control)) {
      this.beginEdit('editing');
      control.setSelectionRange(caret ?? control.value.length, caret ?? control.value.length);
    } else if (control instanceof HTMLSelectElement) control.showPicker();
    else if (control instanceof HTMLButtonElement) control.click();
  }

  cancelEdit(): void {
    const takeBack = this.#takeBack;
    this.control?.blur();
    takeBack?.();
    this.select(this.active);
  }

  #inGrid({ row, column }: Cell): Cell {
    const { rowCount, columns } = this.#editing;
    return {
      row: Math.max(0, Math.min(row, rowCount - 1)),
      column: Math.max(0, Math.min(column, columns.length - 1)),
    };
  }

  #placeOf({ row, column }: Cell): HTMLElement | null {
    return this.frame?.querySelector(`[data-row="${row}"] > [data-column="${column}"]`) ?? null;
  }
}
