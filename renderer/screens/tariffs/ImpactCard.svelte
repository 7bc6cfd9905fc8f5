<script lang="ts">
  import { onMount } from 'svelte';
  import type { FileRef } from '../../../shared/api/method.ts';
  import { showAmount, showChange, showMoney, showNumber } from '../../../shared/formats/show-number.ts';
  import type { EditionImpact } from '../../../shared/tariffs/api.ts';
  import { BOOK_WORDS, showPercentChange } from '../../../shared/tariffs/edition-words.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import Progress from '../../kit/Progress.svelte';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { JobFollower } from '../../services/job.svelte.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import ImpactHistogram from './ImpactHistogram.svelte';
  import { words } from './words.ts';

  let { file }: { file: FileRef } = $props();

  const job = new JobFollower();
  const pricing = new Action();
  let impact = $state.raw<EditionImpact>();

  async function reprice(): Promise<void> {
    impact = await pricing.run(() => job.follow(call('tariffBook.impact', { file })));
  }

  onMount(() => {
    void reprice();
    return job.cancel;
  });
</script>

<Card title={t(BOOK_WORDS.impact)} description={t(words.impactHelp)}>
  {#if pricing.busy}
    <Progress label={t(words.repricing)} progress={job.progress} oncancel={job.cancel} />
  {:else if !impact}
    <FailureBanner failure={pricing.failure} />
    <div><Button onclick={reprice}>{t(words.reprice)}</Button></div>
  {:else if impact.quotes === 0}
    <p>{t(BOOK_WORDS.noQuotes)}</p>
  {:else}
    {#if impact.totals.length > 0}
      <table class="table">
        <thead>
          <tr>
            <th scope="col">{t(words.currency)}</th>
            {#each [words.quotes, words.before, words.after, words.change] as heading (heading.en)}
              <th scope="col" class="figure">{t(heading)}</th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each impact.totals as { currency, quotes, before, after, change, percent } (currency)}
            <tr>
              <th scope="row">{currency}</th>
              <td class="figure">{showNumber(quotes, lang())}</td>
              <td class="figure">{showAmount(before, currency, lang())}</td>
              <td class="figure">{showAmount(after, currency, lang())}</td>
              <td class="figure">
                <strong>{showChange(change, currency, lang())}</strong>
                {#if percent}({showPercentChange(percent, lang())}){/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
      <ImpactHistogram bands={impact.histogram} />
    {/if}
    {#if impact.largest.length > 0}
      <div>
        <h3>{t(BOOK_WORDS.largest)}</h3>
        {#each impact.largest as { number, currency, before, after, percent } (number)}
          <p>
            <span class="muted">{number}:</span>
            {showAmount(before, currency, lang())} → {showMoney(after, currency, lang())}
            ({showPercentChange(percent, lang())})
          </p>
        {/each}
      </div>
    {/if}
    {#if impact.newlyReferred > 0}
      <Banner tone="info" title="{t(BOOK_WORDS.newlyReferred)}: {showNumber(impact.newlyReferred, lang())}" />
    {/if}
    {#if impact.refused > 0}
      <Banner tone="warning" title="{t(BOOK_WORDS.refused)}: {showNumber(impact.refused, lang())}">
        {#each impact.refusals as { number, cause } (number)}<p>{number}: {t(cause)}</p>{/each}
      </Banner>
    {/if}
  {/if}
</Card>

<style>
  .table thead th {
    position: static;
  }

  .table :is(th, td):first-child {
    padding-left: 0;
  }

  .table :is(th, td):last-child {
    padding-right: 0;
  }
</style>
