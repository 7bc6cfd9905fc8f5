<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { showAmount } from '../../../../shared/formats/show-number.ts';
  import Button from '../../../kit/Button.svelte';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { isWithin, rangeBetween } from './cell-range.ts';
  import type { GridCursor } from './grid-cursor.svelte.ts';
  import type { GridEditing } from './grid-editing.ts';
  import GridCell from './GridCell.svelte';
  import { words } from './words.ts';

  interface Props {
    row: number;
    /** Such as “Object 3”. */
    name: string;
    editing: GridEditing;
    cursor: GridCursor;
    /** Whether the list has a column of premiums. */
    priced: boolean;
    premium?: string;
    describedBy: string;
  }

  let { row, name, editing, cursor, priced, premium, describedBy }: Props = $props();

  const editor = useEditor();
  const isSelected = (column: number): boolean => cursor.hasRange && isWithin({ row, column }, cursor.range);

  function remove(): void {
    const first = { row, column: 0 };
    cursor.select(first);
    editing.removeRows(rangeBetween(first, first));
    cursor.select(first);
  }
</script>

<tr data-row={row} aria-rowindex={row + 2}>
  <th scope="row" class="place figure" class:selected={isSelected(cursor.range.left)}>{row + 1}</th>
  {#each editing.columns as column, place (column.key)}
    <GridCell
      path={column.pathIn(row)}
      input={column.input}
      column={place}
      selected={isSelected(place)}
      {describedBy}
      oncopy={() => editing.copyToEveryRow(row, column)}
      checkpoint={() => editing.checkpoint({ row, column: place })}
    />
  {/each}
  {#if priced}
    <td class="premium right figure truncate">{premium && showAmount(premium, editor.result.currency, lang())}</td>
  {/if}
  <td class="remove">
    {#if row < editing.itemCount}
      {@const label = t(words.remove(name))}
      <Button variant="ghost" small icon={X} tabindex={-1} {label} title="{label} (Alt+Delete)" onclick={remove} />
    {/if}
  </td>
</tr>

<style>
  tr > :global(*) {
    height: var(--row-height);
    padding-block: 0;
    border-top: 1px solid var(--border);
  }

  tr > :global(td:not(.remove)) {
    border-left: 1px solid var(--border);
  }

  th.selected {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
