<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../services/language.svelte.ts';
  import type { Control } from './types.ts';
  import { words } from './words.ts';

  interface Props {
    label: string;
    help?: string;
    error?: string;
    optional?: boolean;
    /** Stands at the right of the label: a range, a figure, a small button. */
    aside?: Snippet;
    children: Snippet<[Control]>;
  }

  let { label, help, error, optional, aside, children }: Props = $props();

  const id = $props.id();
  const control: Control = $derived({
    id,
    'aria-describedby': [error && `${id}-error`, help && `${id}-help`].filter(Boolean).join(' ') || undefined,
    'aria-invalid': error ? true : undefined,
  });
</script>

<div class="field">
  <div class="head">
    <label class="medium" for={id}>{label}</label>
    {#if optional}<span class="muted small">{t(words.optional)}</span>{/if}
    {#if aside}<span class="aside muted small">{@render aside()}</span>{/if}
  </div>
  {@render children(control)}
  {#if error}<p id="{id}-error" class="danger small" role="alert">{error}</p>{/if}
  {#if help}<p id="{id}-help" class="muted small">{help}</p>{/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }

  .head {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
  }

  .aside {
    margin-left: auto;
  }
</style>
