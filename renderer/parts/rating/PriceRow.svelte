<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** The rate or coefficient. */
    figure?: string;
    /** What it comes to in money. */
    amount?: string;
    /** Absent where there is nothing more to show. */
    onopen?: () => void;
    children?: Snippet;
  }

  let { label, figure, amount, onopen, children }: Props = $props();
</script>

{#snippet content()}
  <span class="named">
    <span class="grow">{label}</span>
    <span class="figure">{figure}</span>
  </span>
  {#if amount !== undefined}
    {@render children?.()}
    <span class="amount figure muted">{amount}</span>
  {/if}
{/snippet}

<li>
  {#if onopen}
    <button type="button" class="line hoverable" aria-haspopup="dialog" onclick={onopen}>{@render content()}</button>
  {:else}
    <div class="line">{@render content()}</div>
  {/if}
</li>

<style>
  li,
  .line {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }

  .line {
    align-items: center;
    justify-self: stretch;
    margin-inline: -6px;
    padding: 3px 6px;
    border-radius: var(--radius);
    outline-offset: -2px;
  }

  .figure {
    text-align: right;
  }

  .amount {
    font-size: var(--text-sm);
  }

  .named {
    display: flex;
    grid-column: 1 / -1;
    align-items: baseline;
    gap: var(--space-2);
  }

  @container price (min-width: 560px) {
    .named {
      display: contents;
    }
  }
</style>
