<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { ArchiveSort } from '../../../shared/archive/api.ts';
  import { listing } from './listing.svelte.ts';

  let { by, label }: { by: ArchiveSort['by']; label: string } = $props();

  const sorted = $derived(listing.sort.by === by);
  const Arrow = $derived(listing.sort.descending ? ArrowDown : ArrowUp);
</script>

<button class:sorted onclick={() => listing.sortBy(by)}>
  {label}{#if sorted}<Arrow size={12} />{/if}
</button>

<style>
  button {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    min-height: 24px;
    padding: 0;
    vertical-align: top;
    white-space: nowrap;
  }

  button:hover,
  .sorted {
    color: var(--text);
  }
</style>
