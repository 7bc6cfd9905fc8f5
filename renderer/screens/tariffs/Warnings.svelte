<script lang="ts">
  import type { TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
  import Banner from '../../kit/Banner.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  const MOST_SHOWN = 20;

  let { warnings }: { warnings: TariffFinding[] } = $props();
</script>

{#if warnings.length > 0}
  <Banner tone="warning" title={t(words.secondLook)}>
    {#each warnings.slice(0, MOST_SHOWN) as { text }, index (index)}<p>{t(text)}</p>{/each}
    {#if warnings.length > MOST_SHOWN}<p>{t(words.andMore(warnings.length - MOST_SHOWN))}</p>{/if}
  </Banner>
{/if}
