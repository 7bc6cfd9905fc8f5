<script lang="ts" module>
  import type { Tally } from '../../../shared/overview/api.ts';

  export interface TallyRow {
    key: string;
    label: string;
    tally: Tally;
    /** Shown when the row is opened. */
    parts?: TallyRow[];
  }
</script>

<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { SvelteSet } from 'svelte/reactivity';
  import { showNumber, withPercent } from '../../../shared/formats/show-number.ts';
  import Card from '../../kit/Card.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import Premiums from './Premiums.svelte';
  import { words } from './words.ts';

  let { title, heading, rows }: { title: string; heading: string; rows: TallyRow[] } = $props();

  const opened = new SvelteSet<string>();
</script>

{#snippet figures(tally: Tally)}
  <td class="figure">{showNumber(tally.quotes, lang())}</td>
  <td class="figure">{showNumber(tally.accepted, lang())}</td>
  <td class="figure">{withPercent(showNumber(tally.acceptedShare, lang()), lang())}</td>
  <td class="figure"><Premiums {tally} kind="quoted" /></td>
  <td class="figure"><Premiums {tally} kind="accepted" /></td>
{/snippet}

<Card {title} flush>
  <table class="table top" aria-label={title}>
    <thead>
      <tr>
        <th>{heading}</th>
        <th class="figure count">{t(words.quotes)}</th>
        <th class="figure count">{t(words.accepted)}</th>
        <th class="figure share">{t(words.share)}</th>
        <th class="figure money">{t(words.quotedPremium)}</th>
        <th class="figure money">{t(words.acceptedPremium)}</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as { key, label, tally, parts } (key)}
        {@const open = opened.has(key)}
        <tr>
          <th scope="row">
            {#if parts}
              <button class="row-link" aria-expanded={open} onclick={() => opened.delete(key) || opened.add(key)}>
                {#if open}<ChevronDown size={14} />{:else}<ChevronRight size={14} />{/if}{label}
              </button>
            {:else}
              {label}
            {/if}
          </th>
          {@render figures(tally)}
        </tr>
        {#each (open && parts) || [] as part (part.key)}
          <tr class="part muted">
            <th scope="row">{part.label}</th>
            {@render figures(part.tally)}
          </tr>
        {/each}
      {/each}
    </tbody>
  </table>
</Card>

<style>
  .count {
    width: 80px;
  }

  .share {
    width: 116px;
  }

  .money {
    width: 170px;
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }

  .part {
    background: var(--canvas);
  }

  .table .part th {
    padding-left: 34px;
  }
</style>
