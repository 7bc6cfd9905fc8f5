<script lang="ts">
  import type { BookSection } from '../../../shared/tariffs/api.ts';
  import Card from '../../kit/Card.svelte';

  let { sections }: { sections: BookSection[] } = $props();

  /** A formula's names stand in square brackets, so every odd piece is a name. */
  const pieces = (detail: string): string[] => detail.split(/\[([^\]]+)\]/);
</script>

{#each sections as { title, description, entries }, index (index)}
  <Card {title} {description} flush>
    <ul>
      {#each entries as { title, summary, details, source }, index (index)}
        <li>
          <div class="words">
            <p>
              <strong>{title}</strong>
              {#if summary}<span class="summary">{summary}</span>{/if}
            </p>
            {#each details as detail, index (index)}
              <p class="detail">
                {#each pieces(detail) as piece, index (index)}<span class:name={index % 2 === 1}>{piece}</span>{/each}
              </p>
            {/each}
          </div>
          <p class="source muted small">{source}</p>
        </li>
      {/each}
    </ul>
  </Card>
{/each}

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(90px, 20%, 200px);
    gap: var(--space-4);
    padding: var(--space-2) var(--space-4);
    overflow-wrap: anywhere;
  }

  li + li {
    border-top: 1px solid var(--border);
  }

  .words {
    display: grid;
    gap: 3px;
    max-width: 110ch;
  }

  strong {
    margin-right: var(--space-1);
  }

  .summary {
    color: var(--text-muted);
    font-variant-numeric: tabular-nums;
  }

  .name {
    padding: 0 4px;
    border-radius: 4px;
    background: var(--hover);
    box-decoration-break: clone;
  }

  .source {
    text-align: right;
  }
</style>
