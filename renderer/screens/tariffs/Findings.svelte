<script lang="ts">
  import { BOOK_WORDS } from '../../../shared/tariffs/edition-words.ts';
  import { showFinding, type TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
  import Banner from '../../kit/Banner.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    /** All of one severity. */
    findings: TariffFinding[];
    /** Lines mean something only to a reader who has the tariff file. */
    withLines?: boolean;
  }

  const MOST_SHOWN = 20;

  let { findings, withLines = true }: Props = $props();

  const areErrors = $derived(findings[0]?.severity === 'error');
</script>

{#if findings.length > 0}
  <Banner tone={areErrors ? 'danger' : 'warning'} title={t(areErrors ? BOOK_WORDS.faulty : BOOK_WORDS.secondLook)}>
    {#if areErrors}<p>{t(BOOK_WORDS.stillPrices)}</p>{/if}
    {#each findings.slice(0, MOST_SHOWN) as finding, index (index)}
      <p class="anywhere">{withLines || finding.cell ? showFinding(finding, lang()) : t(finding.text)}</p>
    {/each}
    {#if findings.length > MOST_SHOWN}<p>{t(words.andMore(findings.length - MOST_SHOWN))}</p>{/if}
  </Banner>
{/if}

<style>
  p {
    margin-top: var(--space-1);
  }
</style>
