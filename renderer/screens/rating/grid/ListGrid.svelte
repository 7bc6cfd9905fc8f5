<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { showAmount, showMoney, showNumber } from '../../../../shared/formats/show-number.ts';
  import { premiumsByItem } from '../../../../shared/rating/line-words.ts';
  import { listOf } from '../../../../shared/rating/request-paths.ts';
  import type { ListInput } from '../../../../shared/tariffs/definition.ts';
  import Button from '../../../kit/Button.svelte';
  import { pickFile } from '../../../services/files.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { chordOf } from '../shortcuts.ts';
  import { columnsOf, headingOf, isFigure, type Column } from './columns.ts';
  import { GridEditing } from './grid-editing.ts';
  import GridCell from './GridCell.svelte';
  import GridFaults from './GridFaults.svelte';
  import { MAX_ROWS, type Placement } from './list-edits.ts';
  import type { ScheduleIntake, ScheduleOrder } from './schedule-intake.svelte.ts';
  import ScheduleDialog from './ScheduleDialog.svelte';
  import { words } from './words.ts';

  // Only the rows in view are drawn, with a few to spare so that Tab can always reach the next.
  const ROW_HEIGHT = 29;
  const ROWS_IN_VIEW = 10;
  const SPARE_ROWS = 3;

  let { path, list }: { path: string; list: ListInput } = $props();

  const editor = useEditor();
  const editing = new GridEditing(
    editor,
    untrack(() => path),
  );
  const id = $props.id();
  let scroller: HTMLElement;
  let top = $state(0);
  let previewed = $state.raw<{ intake: ScheduleIntake; at: number; column: Column }>();

  const columns = $derived(columnsOf(path, list));
  const filled = $derived(listOf(editor.value(path)).length);
  // As in a spreadsheet, there is always an empty row to type into.
  const count = $derived(Math.max(filled, Math.min(filled + 1, MAX_ROWS)));
  const first = $derived(Math.max(0, Math.min(top, count - ROWS_IN_VIEW) - SPARE_ROWS));
  const last = $derived(Math.min(count, first + ROWS_IN_VIEW + 2 * SPARE_ROWS + 1));
  const rows = $derived(Array.from({ length: last - first }, (_, place) => first + place));
  const hasTotal = $derived(filled > 1);
  const priced = $derived(editor.definition.lines.some(({ each }) => `inputs.${each}` === path));
  const premiums = $derived(premiumsByItem(editor.result));

  $effect(() => {
    editor.focus.grids.set(path, (row) => {
      if (row >= first && row < last) return;
      top = Math.max(0, row - SPARE_ROWS);
      scroller.scrollTop = top * ROW_HEIGHT;
    });
  });

  /** Whole sums are typed with no decimals, and the total's digits must stand under theirs. */
  const showTotal = (total: string): string =>
    total.includes('.') ? showAmount(total, editor.currency, lang()) : showNumber(total, lang());

  function focusedCell(): { row: number; column: Column } | undefined {
    const cell = scroller.contains(document.activeElement) && document.activeElement?.closest('td');
    const column = cell && columns[cell.cellIndex - 1];
    return cell && column ? { row: Number(cell.parentElement?.dataset.row), column } : undefined;
  }

  function press(event: KeyboardEvent): void {
    const { row = 0, column } = focusedCell() ?? {};
    if (!column) return;
    const chord = chordOf(event);
    if (chord === 'ArrowDown') void editor.focus.moveTo(column.pathIn(Math.min(row + 1, count - 1)));
    else if (chord === 'ArrowUp') void editor.focus.moveTo(column.pathIn(Math.max(row - 1, 0)));
    else if (chord === 'Ctrl+D') editing.copyFromAbove(row, column);
    else if (chord === 'Alt+Delete' && row < filled) void editing.removeRow(row, column);
    else return;
    event.preventDefault();
  }

  // On the document, since a paste into a button or a list is not sent to that element.
  function paste(event: ClipboardEvent): void {
    const cell = focusedCell();
    const clipboard = event.clipboardData?.getData('text/plain') ?? '';
    const oneValue = !/[\t\r\n]/.test(clipboard.trim());
    if (!cell || (oneValue && cell.column.input.type === 'text')) return;
    // Excel ends even a single cell with a line break; a bare fragment goes in at the caret.
    if (oneValue && isFigure(cell.column) && !clipboard.endsWith('\n')) return;
    event.preventDefault();
    void offer({ pasted: clipboard, field: cell.column.field }, cell.row, cell.column);
  }

  async function offer(source: ScheduleOrder['source'], at: number, column: Column): Promise<void> {
    const intake = await editing.offer(source, at, column);
    if (!intake || editor.dialog) return;
    previewed = { intake, at, column };
    editor.dialog = 'schedule';
  }

  async function openFile(): Promise<void> {
    const file = await pickFile('.xlsx,.csv,.tsv,.txt');
    if (file && columns[0]) await offer({ file }, 0, columns[0]);
  }

  function closePreview(placement?: Placement): void {
    if (!previewed) return;
    const { intake, at, column } = previewed;
    if (placement) editing.place(intake.shown.preview.items, placement, at, column, intake.shown.order.currency);
    previewed = undefined;
    editor.closeDialogAt(column.pathIn(at));
  }
</script>

<svelte:document onpastecapture={paste} />

<!-- svelte-ignore a11y_no_static_element_interactions (the keys come from the cells' own controls) -->
<div
  class="grid"
  bind:this={scroller}
  onscroll={() => (top = Math.floor(scroller.scrollTop / ROW_HEIGHT))}
  onkeydown={press}
>
  <table aria-label={t(list.label)} aria-rowcount={count + (hasTotal ? 2 : 1)}>
    <thead>
      <tr aria-rowindex={1}>
        <th scope="col" class="place">{t(words.number)}</th>
        {#each columns as column (column.key)}
          <th scope="col" class={column.input.type} class:right={isFigure(column)} title={column.input.help?.[lang()]}>
            {headingOf(column, lang())}
          </th>
        {/each}
        {#if priced}<th scope="col" class="premium right">{t(words.premium)}</th>{/if}
        <th scope="col" class="remove"><span class="visually-hidden">{t(words.actions)}</span></th>
      </tr>
    </thead>
    <tbody style:--above="{first * ROW_HEIGHT}px" style:--below="{(count - last) * ROW_HEIGHT}px">
      {#each rows as row (row)}
        {@const premium = premiums.get(`${path}.${row + 1}`)}
        <tr data-row={row} aria-rowindex={row + 2}>
          <th scope="row" class="place figure">{row + 1}</th>
          {#each columns as column (column.key)}
            <GridCell
              path={column.pathIn(row)}
              input={column.input}
              describedBy={id}
              oncopy={() => editing.copyToEveryRow(row, column)}
            />
          {/each}
          {#if priced}
            <td class="premium right figure truncate">
              {premium && showAmount(premium, editor.result.currency, lang())}
            </td>
          {/if}
          <td class="remove">
            {#if row < filled && columns[0]}
              {@const column = columns[0]}
              <Button
                variant="ghost"
                small
                icon={X}
                tabindex={-1}
                label={t(words.remove(`${t(list.item)} ${row + 1}`))}
                title="{t(words.remove(`${t(list.item)} ${row + 1}`))} (Alt+Delete)"
                onclick={() => void editing.removeRow(row, column)}
              />
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
    {#if hasTotal}
      <tfoot>
        <tr aria-rowindex={count + 2}>
          <td></td>
          {#each columns as column, place (column.key)}
            {#if column.input.type === 'amount'}
              {@const total = editor.priced.pricing.totals[`${path}.${column.field}`]}
              <td class="right figure truncate" title={total && showMoney(total, editor.currency, lang())}>
                {total ? showTotal(total) : '—'}
              </td>
            {:else if place === 0}
              <th scope="row" class="truncate">{t(words.total)}, {t(words.rows(filled))}</th>
            {:else}<td></td>{/if}
          {/each}
          {#if priced}<td class="premium"></td>{/if}
          <td></td>
        </tr>
      </tfoot>
    {/if}
  </table>
</div>
<p class="hint muted small">
  <span class="grow" class:quiet={list.optional}>{t(words.hint)}</span>
  <button type="button" class="link" onclick={openFile}>{t(words.fromFile)}</button>
</p>
{#if previewed}
  <ScheduleDialog
    intake={previewed.intake}
    at={previewed.at}
    existing={filled}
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

  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  tbody::before,
  tbody::after {
    content: '';
    display: table-row;
    height: var(--above);
  }

  tbody::after {
    height: var(--below);
  }

  th {
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 400;
    text-align: left;
  }

  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding: 4px var(--space-2);
    background: var(--surface-sunken);
    line-height: 15px;
  }

  tfoot :is(th, td) {
    position: sticky;
    bottom: 0;
    z-index: 1;
    height: 29px;
    padding: 0 var(--space-2);
    border-top: 1px solid var(--border-strong);
    background: var(--surface-sunken);
  }

  tfoot td {
    font-weight: 600;
  }

  tbody :global(tr > *) {
    height: 29px;
    padding: 0;
    border-top: 1px solid var(--border);
  }

  tbody :global(td:not(.remove)) {
    border-left: 1px solid var(--border);
  }

  table .place {
    width: 36px;
    padding-inline: 0;
    text-align: center;
  }

  .number,
  .amount {
    width: 136px;
  }

  table .premium {
    width: 116px;
    padding-inline: var(--space-2);
  }

  table .right {
    text-align: right;
  }

  table .remove {
    width: 28px;
    line-height: 0;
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

  @container work (max-width: 760px) {
    .premium {
      display: none;
    }
  }
</style>
