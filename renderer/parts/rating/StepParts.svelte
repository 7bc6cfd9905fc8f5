<script lang="ts">
  import type { StepPart } from '../../../shared/rating/result.ts';
  import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
  import { lang } from '../../services/language.svelte.ts';
  import { showFigure } from './show-figure.ts';
  import TariffTable from './TariffTable.svelte';

  let { parts, definition }: { parts: StepPart[]; definition?: TariffDefinition } = $props();

  const cells = $derived(parts.flatMap(({ cell }) => cell ?? []));
  const tables = $derived([...new Set(cells.map(({ table }) => table))]);
</script>

{#if parts.length > 0}
  <ul>
    {#each parts as part, place (place)}
      <li>
        <span class="grow">
          {part.label}
          {#if part.range}<span class="muted small">({part.range})</span>{/if}
          {#if part.source}<span class="muted small">· {part.source}</span>{/if}
          {#if part.reason}<span class="reason muted small">{part.reason}</span>{/if}
        </span>
        <span class="figure">{showFigure(part, part.unit, lang(), 6)}</span>
      </li>
    {/each}
  </ul>
{/if}

{#if definition}
  {#each tables as table (table)}<TariffTable {definition} {table} marked={cells} />{/each}
{/if}

<style>
  li {
    display: flex;
    gap: var(--space-3);
    padding: 3px 0;
    border-top: 1px solid var(--border);
  }

  .reason {
    display: block;
    white-space: pre-wrap;
  }
</style>
