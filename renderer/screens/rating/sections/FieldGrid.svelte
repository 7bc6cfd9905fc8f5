<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A child takes a whole row, unless its `data-width` names a `FieldWidth`. */
  let { children }: { children: Snippet } = $props();
</script>

<div class="fields">{@render children()}</div>

<style>
  /* Never packed densely: the order on the screen must be the order of Tab. */
  .fields {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 1fr));
    column-gap: var(--space-4);
  }

  .fields > :global(*) {
    grid-column: 1 / -1;
  }

  /* A row for the labels and a row for the boxes, so that boxes stand level however their labels wrap. */
  .fields > :global([data-width]) {
    grid-row: span 2;
  }

  @container work (min-width: 620px) {
    .fields > :global([data-width='third']) {
      grid-column: span 3;
    }
  }

  @container work (min-width: 840px) {
    .fields > :global([data-width='third']) {
      grid-column: span 2;
    }

    .fields > :global([data-width='half']) {
      grid-column: span 3;
    }

    .fields > :global([data-width='two-thirds']) {
      grid-column: span 4;
    }
  }
</style>
