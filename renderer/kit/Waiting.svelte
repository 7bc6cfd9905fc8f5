<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import { t } from '../services/language.svelte.ts';
  import { words } from './words.ts';

  let { label }: { label?: string } = $props();
</script>

<div class="muted" role="status" aria-busy="true">
  <LoaderCircle size={16} class="spin" />{label ?? t(words.waiting)}
</div>

<style>
  /* Most answers come at once, and a flash of spinner would only make them feel slower. */
  div {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    padding: var(--space-6) var(--space-4);
    animation: appear 0.3s step-end;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
