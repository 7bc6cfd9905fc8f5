<script lang="ts">
  import { premiumsByItem } from '../../../../shared/rating/line-words.ts';
  import type { ListInput } from '../../../../shared/tariffs/definition.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { headingOf, isFigure } from './columns.ts';
  import type { GridCursor } from './grid-cursor.svelte.ts';
  import type { GridEditing } from './grid-editing.ts';
  import GridRow from './GridRow.svelte';
  import GridTotals from './GridTotals.svelte';
  import { drawnRows, ROW_HEIGHT } from './row-window.ts';
  import { words } from './words.ts';

  interface Props {
    path: string;
    list: ListInput;
    editing: GridEditing;
    cursor: GridCursor;
    scrollTop: number;
    /** The id of the grid's list of errors. */
    describedBy: string;
  }

  let { path, list, editing, cursor, scrollTop, describedBy }: Props = $props();

  const editor = useEditor();
  const count = $derived(editing.rowCount);
  const rows = $derived(drawnRows(count, scrollTop, [cursor.active.row, cursor.corner.row]));
  const hasTotal = $derived(editing.itemCount > 1);
  const priced = $derived(editor.definition.lines.some(({ each }) => `inputs.${each}` === path));
  const premiums = $derived(premiumsByItem(editor.result));
</script>

{#snippet gap(skipped: number)}
  {#if skipped > 0}<tr aria-hidden="true" style:height="{skipped * ROW_HEIGHT}px"></tr>{/if}
{/snippet}

<table
  role="grid"
  aria-label={t(list.label)}
  aria-multiselectable="true"
  aria-rowcount={count + (hasTotal ? 2 : 1)}
  style:--row-height="{ROW_HEIGHT}px"
>
  <thead>
    <tr aria-rowindex={1}>
      <th scope="col" class="place">{t(words.number)}</th>
      {#each editing.columns as column (column.key)}
        <th scope="col" class={column.input.type} class:right={isFigure(column)} title={column.input.help?.[lang()]}>
          {headingOf(column, lang())}
        </th>
      {/each}
      {#if priced}<th scope="col" class="premium right">{t(words.premium)}</th>{/if}
      <th scope="col" class="remove"><span class="visually-hidden">{t(words.actions)}</span></th>
    </tr>
  </thead>
  <tbody>
    {#each rows as { row, skipped } (row)}
      {@render gap(skipped)}
      <GridRow
        {row}
        name="{t(list.item)} {row + 1}"
        {editing}
        {cursor}
        {priced}
        premium={premiums.get(`${path}.${row + 1}`)}
        {describedBy}
      />
    {/each}
    {@render gap(count - 1 - (rows.at(-1)?.row ?? 0))}
  </tbody>
  {#if hasTotal}<GridTotals {path} {editing} {priced} />{/if}
</table>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  table :global(:where(th)) {
    font-size: var(--text-sm);
    font-weight: 400;
    color: var(--text-muted);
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

  table :global(.place) {
    width: 36px;
    padding-inline: 0;
    text-align: center;
  }

  .number,
  .amount {
    width: 136px;
  }

  table :global(.premium) {
    width: 116px;
    padding-inline: var(--space-2);
  }

  table :global(.right) {
    text-align: right;
  }

  table :global(.remove) {
    width: 28px;
    line-height: 0;
  }

  @container work (max-width: 760px) {
    table :global(.premium) {
      display: none;
    }
  }
</style>
