<script lang="ts">
  import { COMPARISON_GROUPS, type ComparisonRow } from '../../../../shared/rating/comparison.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { words } from './words.ts';

  let { label, headings, rows }: { label: string; headings: string[]; rows: ComparisonRow[] } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a scrolling region must be reachable from the keyboard) -->
<div role="group" aria-label={label} tabindex="0" data-autofocus>
  <table class="table">
    <thead>
      <tr>
        <th scope="col" class="first"><span class="visually-hidden">{t(words.term)}</span></th>
        {#each headings as heading, place (place)}<th scope="col">{heading}</th>{/each}
      </tr>
    </thead>
    {#each Object.entries(COMPARISON_GROUPS) as [group, title] (group)}
      {@const own = rows.filter((row) => row.group === group)}
      {#if own.length > 0}
        <tbody>
          <tr class="group"><th scope="rowgroup" colspan={headings.length + 1}>{t(title)}</th></tr>
          {#each own as row (row.key)}
            <tr class:premium={row.key === 'premium'}>
              <th scope="row" class="muted">
                {row.label}
                {#if row.differs}<span class="visually-hidden">({t(words.differs)})</span>{/if}
              </th>
              {#each row.cells as cell, place (place)}
                <td class="multiline">
                  {#if row.differs && place > 0 && cell !== row.cells[0]}<mark>{cell ?? '—'}</mark>
                  {:else}{cell ?? '—'}{/if}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      {/if}
    {/each}
  </table>
</div>

<style>
  div {
    position: relative;
    min-height: 0;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    outline: 0;
  }

  table {
    table-layout: fixed;
    font-variant-numeric: tabular-nums;
  }

  .table :is(th, td) {
    padding-block: 4px;
    vertical-align: top;
  }

  .table thead th {
    color: var(--text);
    font-size: var(--text-md);
    font-weight: 600;
  }

  .first {
    width: 28%;
  }

  .table .group th {
    background: var(--surface-sunken);
    font-size: var(--text-sm);
    font-weight: 600;
  }

  .table .premium td {
    font-weight: 600;
  }

  mark {
    margin: -1px -4px;
    padding: 1px 4px;
    border-radius: 4px;
    background: var(--warning-soft);
    color: var(--warning);
    box-decoration-break: clone;
  }
</style>
