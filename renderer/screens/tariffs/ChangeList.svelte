<script lang="ts">
  import type { EditionChange } from '../../../shared/tariffs/api.ts';
  import { showPercentChange } from '../../../shared/tariffs/edition-words.ts';
  import Badge from '../../kit/Badge.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  /** Enough to leave the impact within reach below. */
  const FIRST_SHOWN = 12;
  /** In percent. A change this large may be a slipped decimal point. */
  const STRIKING = 50;

  let { title, changes }: { title: string; changes: EditionChange[] } = $props();

  let showsAll = $state(false);
  const shown = $derived(showsAll ? changes : changes.slice(0, FIRST_SHOWN));
</script>

<Card {title} flush>
  <table class="table top">
    <thead>
      <tr>
        <th scope="col">{t(words.place)}</th>
        <th scope="col" class="value">{t(words.before)}</th>
        <th scope="col" class="value">{t(words.after)}</th>
        <th scope="col" class="figure">{t(words.change)}</th>
      </tr>
    </thead>
    <tbody>
      {#each shown as { kind, part, place, before, after, percent, remark }, index (index)}
        {#if part.en !== shown[index - 1]?.part.en}
          <tr><th scope="colgroup" colspan="4" class="part">{t(part)}</th></tr>
        {/if}
        <tr>
          <th scope="row">
            {t(place)}
            {#if remark}<p class="warning small">{t(remark)}</p>{/if}
          </th>
          <td class="muted" class:value={kind !== 'other'}>{t(before ?? words.none)}</td>
          <td class:value={kind !== 'other'}>{t(after ?? words.none)}</td>
          <td class="figure">
            {#if percent && Math.abs(Number(percent)) >= STRIKING}
              <Badge tone="warning">{showPercentChange(percent, lang())}</Badge>
            {:else if percent}
              {showPercentChange(percent, lang())}
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if shown.length < changes.length}
    <div class="all"><Button small onclick={() => (showsAll = true)}>{t(words.showAll(changes.length))}</Button></div>
  {/if}
</Card>

<style>
  .table thead th {
    position: static;
  }

  .table .part {
    background: var(--surface-sunken);
    font-weight: 600;
  }

  .table .value {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .all {
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
