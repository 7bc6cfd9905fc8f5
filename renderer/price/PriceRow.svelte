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
  <span class="label">{label}</span>
  <span class="figure">{figure}</span>
  {#if amount !== undefined}
    {#if children}{@render children()}{:else}<span></span>{/if}
    <span class="amount figure muted">{amount}</span>
  {/if}
{/snippet}

<li>
  {#if onopen}
    <button type="button" class="line" aria-haspopup="dialog" onclick={onopen}>{@render content()}</button>
  {:else}
    <div class="line">{@render content()}</div>
  {/if}
</li>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(96px, auto);
    align-items: center;
    gap: 0 var(--space-2);
    width: calc(100% + 12px);
    margin-inline: -6px;
    padding: 3px 6px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    outline-offset: -2px;
  }

  button {
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
  }

  .figure {
    text-align: right;
  }

  .amount {
    font-size: var(--text-sm);
  }

  @container price (min-width: 560px) {
    .line:has(.amount) {
      grid-template-columns: minmax(0, 3fr) 96px minmax(0, 2fr) minmax(110px, auto);
      column-gap: var(--space-3);
    }
  }
</style>
