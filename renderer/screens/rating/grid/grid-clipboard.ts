import type { FieldDefinition } from '../../../../shared/tariffs/definition.ts';
import { lang } from '../../../services/language.svelte.ts';
import { mapRange, repeatedDown, type Cell, type CellRange } from './cell-range.ts';
import { tabSeparated } from './cell-text.ts';
import { isFigure } from './columns.ts';
import type { GridCursor } from './grid-cursor.svelte.ts';
import type { GridEditing } from './grid-editing.ts';

const linesOf = (text: string): string[] => text.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);

const kindOf = (input: FieldDefinition): string =>
  [input.type, ...('options' in input ? Object.keys(input.options) : [])].join(' ');

/** The last copy from any grid. Pasted back, it is not read as a client's schedule, where a name “Total” is no item. */
let copied: { text: string; kinds: string[]; values: unknown[][] } | undefined;

/** Copies and pastes ranges of cells. */
export class GridClipboard {
  readonly #cursor: GridCursor;
  readonly #editing: GridEditing;
  readonly #read: (pasted: string, range: CellRange) => void;

  /** `read` takes what was copied in another program. */
  constructor(cursor: GridCursor, editing: GridEditing, read: (pasted: string, range: CellRange) => void) {
    this.#cursor = cursor;
    this.#editing = editing;
    this.#read = read;
  }

  copy(event: ClipboardEvent): void {
    const { hasFocus, isTyping, range, active, corner } = this.#cursor;
    if (!hasFocus || isTyping) return;
    const editing = this.#editing;
    const inputs = editing.columns.slice(range.left, range.right + 1).map(({ input }) => input);
    const values = mapRange(range, (cell) => (editing.applies(cell) ? editing.valueIn(cell) : undefined));
    copied = { text: tabSeparated(values, inputs, lang()), kinds: inputs.map(kindOf), values };
    event.clipboardData?.setData('text/plain', copied.text);
    event.preventDefault();
    if (event.type !== 'cut') return;
    editing.clear(range);
    this.#cursor.select(active, corner);
  }

  paste(event: ClipboardEvent): void {
    const cursor = this.#cursor;
    const { range, active, corner } = cursor;
    const column = this.#editing.columns[range.left];
    if (!cursor.hasFocus || !column) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isOneValue = !/[\t\r\n]/.test(text.trim());
    const isText = column.input.type === 'text';
    const own = this.#ownCopy(text, range);
    // Excel ends even a single cell with a line break; a bare fragment is as good as typed.
    const isAsTyped = cursor.isTyping
      ? isText || !text.endsWith('\n')
      : !own && !cursor.hasRange && (isText || (isFigure(column) && !text.endsWith('\n')));
    if (isOneValue && isAsTyped) return cursor.readyForTyping();

    event.preventDefault();
    cursor.select(active, corner);
    if (own) this.#editing.paste(own.at, own.values);
    else if (column.isReason && !text.includes('\t')) {
      const reasons = linesOf(text).map((line) => [line]);
      this.#editing.paste({ row: range.top, column: range.left }, reasons);
    } else this.#read(text, range);
    cursor.select(active, corner);
  }

  /** Our own last copy, if it is this text and its columns are like those that it would go into. */
  #ownCopy(text: string, range: CellRange): { at: Cell; values: unknown[][] } | undefined {
    if (!copied || linesOf(copied.text).join('\n') !== linesOf(text).join('\n')) return undefined;
    const { kinds, values } = copied;
    const own = this.#editing.columns.map(({ input }) => kindOf(input));
    // Whole rows go in from the first column, wherever the cursor stands.
    const column = kinds.length === own.length ? 0 : range.left;
    if (kinds.some((kind, place) => kind !== own[column + place])) return undefined;
    return { at: { row: range.top, column }, values: repeatedDown(values, range) };
  }
}
