<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    description?: string;
    /** No padding around the content: for a table. */
    flush?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, description, flush, actions, children }: Props = $props();
</script>

<section>
  {#if title}
    <div class="head row">
      <div class="title">
        <h2>{title}</h2>
        {#if description}<p class="muted">{description}</p>{/if}
      </div>
      {@render actions?.()}
    </div>
  {/if}
  <div class="body stack" class:flush>{@render children()}</div>
</section>

<style>
  section {
    flex: none;
    min-width: 0;
    overflow: clip;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  .head {
    padding: var(--space-3) var(--space-4) 0;
  }

  .title {
    flex: 1 1 200px;
    min-width: 0;
  }

  h2 {
    font-size: 14px;
  }

  .body {
    padding: var(--space-4);
  }

  .head + .body {
    padding-top: var(--space-3);
  }

  .body.flush {
    gap: 0;
    padding: 0;
  }

  .head + .body.flush {
    padding-top: var(--space-1);
  }
</style>
