<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { showNumber } from '../../shared/formats/show-number.ts';
  import { lang, t } from '../app/language.svelte.ts';
  import Button from './Button.svelte';
  import { words } from './words.ts';

  interface Props {
    /** Counted from 0. */
    page: number;
    pageSize: number;
    total: number;
  }

  let { page = $bindable(), pageSize, total }: Props = $props();

  const last = $derived(Math.min(total, (page + 1) * pageSize));
  const shown = (count: number): string => showNumber(count, lang());
</script>

{#if total > pageSize}
  <nav class="row" aria-label={t(words.pages)}>
    <span class="muted figure">{shown(page * pageSize + 1)}–{shown(last)} {t(words.of)} {shown(total)}</span>
    <Button small icon={ChevronLeft} label={t(words.previousPage)} disabled={page === 0} onclick={() => page--} />
    <Button small icon={ChevronRight} label={t(words.nextPage)} disabled={last >= total} onclick={() => page++} />
  </nav>
{/if}

<style>
  nav {
    justify-content: flex-end;
  }
</style>
