<script lang="ts">
  import type { Snippet } from 'svelte';
  import FieldGrid from './FieldGrid.svelte';

  let { title, help, children }: { title: string; help?: string; children: Snippet } = $props();
</script>

<section>
  <div class="title">
    <h2>{title}</h2>
    {#if help}<p class="muted small">{help}</p>{/if}
  </div>
  <FieldGrid>{@render children()}</FieldGrid>
</section>

<style>
  section {
    padding: 10px var(--space-4) var(--space-2) 20px;
    contain: style;
  }

  section:not(:last-child) {
    border-bottom: 1px solid var(--border);
  }

  .title {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-3);
    margin-bottom: 2px;
  }
</style>
