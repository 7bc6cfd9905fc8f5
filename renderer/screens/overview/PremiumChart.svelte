<script lang="ts">
  import { currencySign, HOME_CURRENCY } from '../../../shared/formats/currency.ts';
  import { showMoney } from '../../../shared/formats/show-number.ts';
  import type { Overview } from '../../../shared/overview/api.ts';
  import Card from '../../kit/Card.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { showMonth } from '../../services/moments.ts';
  import { barsOf, showRoughly, type Bar } from './chart-bars.ts';
  import { words } from './words.ts';

  let { overview }: { overview: Overview } = $props();

  let chosen = $state(HOME_CURRENCY);
  const currencies = $derived(overview.total.premiums.map(({ currency }) => currency));
  const currency = $derived(currencies.includes(chosen) ? chosen : (currencies[0] ?? chosen));
  const bars = $derived(barsOf(overview.months, currency));
  const tallest = $derived(Math.max(...bars.map(({ quoted }) => Number(quoted))) || 1);

  function inWords({ month, quoted, accepted }: Bar): string {
    return [
      showMonth(month, lang()),
      `${t(words.quotedPremium)}: ${showMoney(quoted, currency, lang())}`,
      `${t(words.acceptedPremium)}: ${showMoney(accepted, currency, lang())}`,
    ].join('\n');
  }
</script>

<Card title="{t(words.chart)}, {currencySign(currency, lang())}">
  {#snippet actions()}
    <span class="key muted small"><i class="quoted"></i>{t(words.quotedPremium)}</span>
    <span class="key muted small"><i class="accepted"></i>{t(words.acceptedPremium)}</span>
    {#if currencies.length > 1}
      <Segmented
        small
        label={t(words.currency)}
        options={currencies.map((value) => ({ value, label: value }))}
        bind:value={() => currency, (value) => (chosen = value)}
      />
    {/if}
  {/snippet}
  <div class="chart">
    {#each bars as bar, index (bar.month)}
      <div class="month" role="img" aria-label={inWords(bar)} title={inWords(bar)}>
        <div class="plot">
          {#if Number(bar.quoted) > 0}
            <span class="figure">{showRoughly(bar.quoted, lang())}</span>
            <div class="bar quoted" style:--share={Number(bar.quoted) / tallest}>
              <div class="accepted" style:height="{(Number(bar.accepted) / Number(bar.quoted)) * 100}%"></div>
            </div>
          {/if}
        </div>
        <div class="muted">{showMonth(bar.month, lang(), 'short')}</div>
        {#if index === 0 || bar.month.endsWith('-01')}<div class="muted">{bar.month.slice(0, 4)}</div>{/if}
      </div>
    {/each}
  </div>
</Card>

<style>
  .chart {
    display: flex;
    font-size: 11px;
    text-align: center;
  }

  .month {
    flex: 1 1 0;
    min-width: 0;
  }

  .plot {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: flex-end;
    height: 140px;
    margin-bottom: var(--space-1);
    border-bottom: 1px solid var(--border-strong);
  }

  .bar {
    display: flex;
    flex-direction: column;
    justify-content: flex-end;
    width: min(56px, 70%);
    height: max(2px, var(--share) * 120px);
    overflow: hidden;
    border-radius: 3px 3px 0 0;
  }

  .quoted {
    background: color-mix(in srgb, var(--accent) 28%, var(--surface));
  }

  .accepted {
    background: var(--accent);
  }

  .key {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-right: var(--space-2);
  }

  i {
    width: 10px;
    height: 10px;
    border-radius: 2px;
  }
</style>
