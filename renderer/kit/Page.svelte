<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../services/language.svelte.ts';
  import { words } from '../services/words.ts';

  interface Props {
    title: string;
    description?: string;
    /** A column for reading, in place of the window's width. */
    narrow?: boolean;
    /** Stands right after the title: a switch between views. */
    beside?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, description, narrow, beside, actions, children }: Props = $props();
</script>

<svelte:head><title>{title} — {t(words.appName)}</title></svelte:head>

<div class="page" class:narrow>
  <div class="row">
    <div class="title">
      <div class="heading row">
        <h1>{title}</h1>
        {@render beside?.()}
      </div>
      {#if description}<p class="muted">{description}</p>{/if}
    </div>
    {#if actions}<div class="row">{@render actions()}</div>{/if}
  </div>
  {@render children()}
</div>

<style>
  .page {
    display: flex;
    flex-direction: column;
    gap: var(--space-4);
    max-width: 1440px;
    margin-inline: auto;
    padding: var(--space-4) var(--space-5) var(--space-5);
  }

  .narrow {
    max-width: 880px;
  }

  .heading {
    column-gap: var(--space-4);
    min-height: var(--control);
  }

  h1 {
    min-width: 0;
  }

  .title {
    flex: 1 1 240px;
    min-width: 0;
  }

  @media (width < 1000px) {
    .page {
      gap: var(--space-3);
      padding: var(--space-3) var(--space-4) var(--space-4);
    }
  }
</style>
