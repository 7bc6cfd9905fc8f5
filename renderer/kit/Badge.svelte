<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types.ts';

  let { tone = 'neutral', icon: Glyph, children }: { tone?: Tone; icon?: Icon; children: Snippet } = $props();
</script>

<span data-tone={tone}>
  {#if Glyph}<Glyph size={12} />{/if}{@render children()}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    width: fit-content;
    padding: 0 7px;
    border-radius: 10px;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-sm);
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
  }
</style>
