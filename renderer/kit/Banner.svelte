<script lang="ts">
  import type { Snippet } from 'svelte';
  import ToneIcon from './ToneIcon.svelte';
  import type { Tone } from './types.ts';

  interface Props {
    tone?: Tone;
    title?: string;
    children?: Snippet;
    actions?: Snippet;
  }

  let { tone = 'info', title, children, actions }: Props = $props();
</script>

<div class="banner" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
  <ToneIcon {tone} />
  <div class="grow">
    {#if title}<p><strong>{title}</strong></p>{/if}
    {@render children?.()}
  </div>
  {#if actions}<div class="actions row">{@render actions()}</div>{/if}
</div>

<style>
  .banner {
    display: flex;
    align-items: flex-start;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--tone-soft);
  }

  .actions {
    align-self: center;
  }
</style>
