<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, help, children }: { title: string; help?: string; children: Snippet } = $props();
</script>

<section>
  <div class="title">
    <h2>{title}</h2>
    {#if help}<p class="muted small">{help}</p>{/if}
  </div>
  {@render children()}
</section>

<style>
  section {
    padding: var(--space-3) var(--space-4) var(--space-3) 20px;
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
    margin-bottom: var(--space-1);
  }

  h2 {
    font-size: 14px;
  }
</style>
