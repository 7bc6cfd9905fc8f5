<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { showNumber } from '../../shared/formats/show-number.ts';
  import { lang, t } from '../services/language.svelte.ts';
  import Button from './Button.svelte';
  import { words } from './words.ts';

  interface Props {
    /** The rows on this page, counted from 1. */
    first: number;
    last: number;
    total?: number;
    /** Left out where there is no such page. */
    onprevious?: () => unknown;
    onnext?: () => unknown;
  }

  let { first, last, total, onprevious, onnext }: Props = $props();

  const shown = (count: number): string => showNumber(count, lang());
</script>

<nav class="row" aria-label={t(words.pages)}>
  <span class="muted figure">{shown(first)}–{shown(last)}{total ? ` ${t(words.of)} ${shown(total)}` : ''}</span>
  <Button small icon={ChevronLeft} label={t(words.previousPage)} disabled={!onprevious} onclick={onprevious} />
  <Button small icon={ChevronRight} label={t(words.nextPage)} disabled={!onnext} onclick={onnext} />
</nav>

<style>
  nav {
    justify-content: flex-end;
  }
</style>
