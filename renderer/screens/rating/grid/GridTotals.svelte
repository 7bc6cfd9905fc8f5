<script lang="ts">
  import { showAmount, showMoney, showNumber } from '../../../../shared/formats/show-number.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import type { GridEditing } from './grid-editing.ts';
  import { words } from './words.ts';

  let { path, editing, priced }: { path: string; editing: GridEditing; priced: boolean } = $props();

  const editor = useEditor();

  /** Whole sums are typed with no decimals, and the total's digits must stand under theirs. */
  const showTotal = (total: string): string =>
    total.includes('.') ? showAmount(total, editor.currency, lang()) : showNumber(total, lang());
</script>

<tfoot>
  <tr aria-rowindex={editing.rowCount + 2}>
    <td></td>
    {#each editing.columns as column, place (column.key)}
      {#if column.input.type === 'amount'}
        {@const total = editor.priced.pricing.totals[`${path}.${column.field}`]}
        <td class="right figure truncate" title={total && showMoney(total, editor.currency, lang())}>
          {total ? showTotal(total) : '—'}
        </td>
      {:else if place === 0}
        <th scope="row" class="truncate">{t(words.total)}, {t(words.rows(editing.itemCount))}</th>
      {:else}<td></td>{/if}
    {/each}
    {#if priced}<td class="premium"></td>{/if}
    <td></td>
  </tr>
</tfoot>

<style>
  th,
  td {
    position: sticky;
    bottom: 0;
    z-index: 1;
    height: var(--row-height);
    padding: 0 var(--space-2);
    border-top: 1px solid var(--border-strong);
    background: var(--surface-sunken);
  }

  td {
    font-weight: 600;
  }
</style>
