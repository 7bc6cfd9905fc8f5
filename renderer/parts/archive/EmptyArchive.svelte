<script lang="ts">
  import Archive from '@lucide/svelte/icons/archive';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Button from '../../kit/Button.svelte';
  import Empty from '../../kit/Empty.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import type { Filters } from './filters.svelte.ts';
  import { words } from './words.ts';

  let { filters }: { filters: Filters } = $props();
</script>

{#if filters.active}
  <Empty
    icon={SearchX}
    title={t(words.nothingFound)}
    message={t(filters.text ? words.nothingFoundHint : words.noneFit)}
  >
    <Button onclick={filters.clear}>{t(words.clearFilters)}</Button>
  </Empty>
{:else}
  <Empty icon={Archive} title={t(words.empty)} message={t(words.emptyHint)}>
    <a class="button" data-variant="primary" href={href({ name: 'products' })}>{t(words.newQuote)}</a>
  </Empty>
{/if}
