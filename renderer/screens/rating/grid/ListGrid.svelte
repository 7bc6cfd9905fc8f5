<script lang="ts">
  import { untrack } from 'svelte';
  import type { ListInput } from '../../../../shared/tariffs/definition.ts';
  import { pickFile } from '../../../services/files.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { heightOf, isSameCell, widthOf, type CellRange } from './cell-range.ts';
  import { columnsOf, type Column } from './columns.ts';
  import { GridClipboard } from './grid-clipboard.ts';
  import { GridCursor } from './grid-cursor.svelte.ts';
  import { GridEditing } from './grid-editing.ts';
  import { GridKeys } from './grid-keys.ts';
  import { GridMouse } from './grid-mouse.ts';
  import GridFaults from './GridFaults.svelte';
  import GridTable from './GridTable.svelte';
  import type { Placement } from './list-edits.ts';
  import type { ScheduleIntake, ScheduleOrder } from './schedule-intake.svelte.ts';
  import ScheduleDialog from './ScheduleDialog.svelte';
  import { words } from './words.ts';

  const FIRST_CELL: CellRange = { top: 0, left: 0, bottom: 0, right: 0 };

  let { path, list }: { path: string; list: ListInput } = $props();

  const editor = useEditor();
  const columns = $derived(columnsOf(path, list));
  const editing = new GridEditing(
    editor,
    untrack(() => path),
    () => columns,
  );
  const cursor = new GridCursor(editing);
  const keys = new GridKeys(cursor, editing, editor.focus);
  const mouse = new GridMouse(cursor);
  const clipboard = new GridClipboard(cursor, editing, (pasted, range) => {
    void offer({ pasted, field: columns[range.left]?.field ?? '' }, range);
  });
  const id = $props.id();
  let scrollTop = $state(0);
  let previewed = $state.raw<{ intake: ScheduleIntake; at: number; column: Column }>();

  const option = $derived(editor.draft.active);
  const selection = $derived(cursor.hasRange && words.selected(heightOf(cursor.range), widthOf(cursor.range)));
  const isOnList = $derived(columns[cursor.active.column]?.input.type === 'choices');

  $effect(() => {
    editor.focus.grids.set(path, (row) => cursor.rest({ row, column: cursor.active.column }));
  });

  // An edit belongs to the option that it was begun in.
  $effect(() => {
    void option;
    untrack(() => cursor.rest());
  });

  function enter({ target }: FocusEvent): void {
    const cell = cursor.cellOf(target);
    if (cell && !isSameCell(cell, cursor.active)) cursor.rest(cell);
  }

  // Later, when the focus has landed. A switch to another window leaves it here, and the range with it.
  const leave = (): void => queueMicrotask(() => cursor.hasFocus || cursor.rest());

  async function offer(source: ScheduleOrder['source'], range: CellRange): Promise<void> {
    const column = columns[range.left];
    const intake = column && (await editing.offer(source, range, column));
    if (!intake || editor.dialog) return;
    previewed = { intake, at: range.top, column };
    editor.dialog = 'schedule';
  }

  async function openFile(): Promise<void> {
    const file = await pickFile('.xlsx,.csv,.tsv,.txt');
    if (file) await offer({ file }, FIRST_CELL);
  }

  function closePreview(placement?: Placement): void {
    if (!previewed) return;
    const { intake, at, column } = previewed;
    if (placement) editing.place(intake.shown.preview.items, placement, at, column, intake.shown.order.currency);
    previewed = undefined;
    editor.closeDialogAt(column.pathIn(at));
  }
</script>

<!-- On the document, since the clipboard's events are not sent to a button or a list, and a drag leaves the grid. -->
<svelte:document
  oncopy={(event) => clipboard.copy(event)}
  oncut={(event) => clipboard.copy(event)}
  onpastecapture={(event) => clipboard.paste(event)}
  onmousemove={(event) => mouse.drag(event)}
  onmouseup={() => mouse.release()}
/>

<!-- svelte-ignore a11y_no_static_element_interactions (the events come from the cells' own controls) -->
<div
  class="grid"
  data-mode={cursor.mode}
  bind:this={cursor.frame}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  onfocusin={enter}
  onfocusout={leave}
  oninputcapture={() => cursor.mode === 'ready' && cursor.beginEdit('entering')}
  onkeydowncapture={(event) => keys.intercept(event)}
  onkeydown={(event) => keys.press(event)}
  onmousedown={(event) => mouse.press(event)}
  onclickcapture={(event) => mouse.click(event)}
  ondblclick={(event) => mouse.doubleClick(event)}
>
  <GridTable {path} {list} {editing} {cursor} {scrollTop} describedBy={id} />
</div>
<p class="hint muted small">
  <span class="grow truncate">
    <span aria-live="polite">{selection ? t(selection) : ''}</span>
    {#if !selection}
      <span class:quiet={list.optional}>{t(words.hint)}</span>
      {#if isOnList}<span class="quiet">{t(words.listHint)}</span>{/if}
    {/if}
  </span>
  <button type="button" class="link" onclick={openFile}>{t(words.fromFile)}</button>
</p>
{#if previewed}
  <ScheduleDialog
    intake={previewed.intake}
    at={previewed.at}
    existing={editing.itemCount}
    quoteCurrency={editor.currency}
    onaccept={closePreview}
    onclose={() => closePreview()}
  />
{/if}
<GridFaults {id} {path} {list} />

<style>
  .grid {
    position: relative;
    max-height: min(361px, 100cqh - 96px);
    overflow: hidden auto;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    overflow-anchor: none;
    scroll-padding-block: 40px 30px;
  }

  .hint {
    display: flex;
    gap: var(--space-3);
    margin-top: var(--space-1);
  }

  .hint .link {
    flex: none;
    align-self: start;
  }

  .grid:not(:focus-within) + .hint .quiet {
    visibility: hidden;
  }
</style>
