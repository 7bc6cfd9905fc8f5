<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import { t } from '../../services/language.svelte.ts';
  import { href } from '../../services/router.svelte.ts';

  interface Props {
    insured: string;
    subtitle: string;
    /** The name of the side column. */
    summary: string;
    actions: Snippet;
    children: Snippet;
    side: Snippet;
  }

  let { insured, subtitle, summary, actions, children, side }: Props = $props();

  const BACK = { ru: 'В архив', en: 'Back to the archive' };
</script>

<div class="issued">
  <div class="head">
    <a
      class="button"
      data-variant="ghost"
      data-square
      href={href({ name: 'archive' })}
      aria-label={t(BACK)}
      title={t(BACK)}
    >
      <ArrowLeft size={16} />
    </a>
    <div class="grow">
      <h1 class="truncate" title={insured}>{insured}</h1>
      <p class="muted truncate">{subtitle}</p>
    </div>
    {@render actions()}
  </div>
  {@render children()}
  <section class="stack" aria-label={summary}>{@render side()}</section>
</div>

<style>
  .issued {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 340px;
    gap: var(--space-2) var(--space-4);
    max-width: 1440px;
    height: 100%;
    margin-inline: auto;
    padding: var(--space-3) var(--space-4);
  }

  .head {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
  }

  section {
    position: relative;
    overflow: auto;
  }
</style>
