<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon, Tone } from './types.ts';

  interface Props {
    icon?: Icon;
    tone?: Tone;
    title: string;
    message?: string;
    /** What to do about it: a button or two. */
    children?: Snippet;
  }

  let { icon: Glyph, tone = 'neutral', title, message, children }: Props = $props();
</script>

<div class="empty" role={tone === 'danger' ? 'alert' : undefined}>
  {#if Glyph}<span class="glyph" data-tone={tone}><Glyph size={20} /></span>{/if}
  <strong>{title}</strong>
  {#if message}<p class="muted multiline">{message}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: var(--space-1);
    padding: var(--space-6) var(--space-4);
    text-align: center;
  }

  .glyph {
    display: flex;
    margin-bottom: var(--space-2);
    padding: 10px;
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
  }

  p {
    max-width: min(460px, 100%);
  }

  .row {
    justify-content: center;
    margin-top: var(--space-3);
  }
</style>
