<script lang="ts" module>
  import { Filters } from '../../parts/archive/filters.svelte.ts';

  const filters = new Filters();
</script>

<script lang="ts">
  import { showNumber, withPercent } from '../../../shared/formats/show-number.ts';
  import type { Overview } from '../../../shared/overview/api.ts';
  import Card from '../../kit/Card.svelte';
  import Page from '../../kit/Page.svelte';
  import Waiting from '../../kit/Waiting.svelte';
  import ArchiveFailed from '../../parts/archive/ArchiveFailed.svelte';
  import EmptyArchive from '../../parts/archive/EmptyArchive.svelte';
  import FilterBar from '../../parts/archive/FilterBar.svelte';
  import { call } from '../../services/api.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { showMonth } from '../../services/moments.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import PremiumChart from './PremiumChart.svelte';
  import Premiums from './Premiums.svelte';
  import TallyTable, { type TallyRow } from './TallyTable.svelte';
  import { words } from './words.ts';

  const facets = new Remote(() => call('archive.facets'));
  const overview = new Remote(() => call('archive.overview', { filter: filters.filter }));

  const shown = (figure: number | string): string => showNumber(figure, lang());

  function byProduct({ products }: Overview): TallyRow[] {
    return products.map((tally) => ({ key: tally.product, label: t(tally.title), tally }));
  }

  function byMonth(whole: Overview): TallyRow[] {
    const products = byProduct(whole);
    return whole.months.toReversed().map((month) => ({
      key: month.month,
      label: showMonth(month.month, lang()),
      tally: month,
      parts: products.flatMap((row) =>
        month.products.filter(({ product }) => product === row.key).map((tally) => ({ ...row, tally })),
      ),
    }));
  }
</script>

<Page title={t(words.title)}>
  {#snippet actions()}<FilterBar {filters} facets={facets.value} />{/snippet}
  {#if overview.failure}
    <Card flush><ArchiveFailed failure={overview.failure} onretry={overview.reload} /></Card>
  {:else if !overview.value}
    <Waiting />
  {:else if overview.value.total.quotes === 0}
    <Card flush><EmptyArchive {filters} /></Card>
  {:else}
    {@const { total } = overview.value}
    <Card flush>
      <dl>
        <div>
          <dt class="muted">{t(words.quotes)}</dt>
          <dd>
            <div>{shown(total.quotes)}</div>
            <div class="muted">{t(words.aDeal)}</div>
          </dd>
        </div>
        <div>
          <dt class="muted">{t(words.share)}</dt>
          <dd>
            <div>{withPercent(shown(total.acceptedShare), lang())}</div>
            <div class="muted">{t(words.acceptedOf(shown(total.accepted), shown(total.quotes)))}</div>
          </dd>
        </div>
        <div>
          <dt class="muted">{t(words.quotedPremium)}</dt>
          <dd><Premiums tally={total} kind="quoted" /></dd>
        </div>
        <div>
          <dt class="muted">{t(words.acceptedPremium)}</dt>
          <dd><Premiums tally={total} kind="accepted" /></dd>
        </div>
      </dl>
    </Card>
    <PremiumChart overview={overview.value} />
    <TallyTable title={t(words.byProduct)} heading={t(words.product)} rows={byProduct(overview.value)} />
    <TallyTable title={t(words.byMonth)} heading={t(words.month)} rows={byMonth(overview.value)} />
  {/if}
</Page>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
  }

  dl > div {
    flex: 1 1 auto;
    padding: var(--space-3) var(--space-4);
    box-shadow: -1px 0 var(--border);
  }

  dd > :global(:first-child) {
    font-size: 20px;
    font-weight: 600;
  }
</style>
