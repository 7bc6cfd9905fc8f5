<script lang="ts">
  import type { EmbeddedFigures } from '../../../shared/verification/api.ts';
  import Card from '../../kit/Card.svelte';
  import { words } from '../../parts/verification/words.ts';
  import { t } from '../../services/language.svelte.ts';

  let { figures, passed }: { figures: EmbeddedFigures; passed: boolean } = $props();
</script>

<Card title={t(words.embedded)} description={t(passed ? words.compare : words.unconfirmed)}>
  <dl class="facts anywhere">
    {#each figures.facts as { label, value }, index (index)}
      <dt>{label}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
  {#if figures.lines.length > 0}
    <ol class="anywhere">
      {#each figures.lines as { label, sumInsured, rate, premium }, index (index)}
        <li>
          {label}
          <span class="working muted">{rate && `${sumInsured} × ${rate} = `}{premium}</span>
        </li>
      {/each}
    </ol>
  {/if}
</Card>

<style>
  ol {
    padding: var(--space-3) 0 0 var(--space-6);
    list-style: decimal;
    border-top: 1px solid var(--border);
  }

  li + li {
    margin-top: var(--space-1);
  }

  .working {
    display: block;
    font-variant-numeric: tabular-nums;
  }
</style>
