<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Download from '@lucide/svelte/icons/download';
  import Signature from '@lucide/svelte/icons/signature';
  import { showMoney, showNumber } from '../../../shared/formats/show-number.ts';
  import { ROW_STATUS_WORDS, ROWS_A_PAGE } from '../../../shared/portfolios/rows.ts';
  import type { QuoteStatus } from '../../../shared/rating/result.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import Empty from '../../kit/Empty.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import Page from '../../kit/Page.svelte';
  import PageTurner from '../../kit/PageTurner.svelte';
  import Progress from '../../kit/Progress.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import { call } from '../../services/api.ts';
  import { saveFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { work } from './portfolio-work.svelte.ts';
  import ResultTable from './ResultTable.svelte';
  import { countedQuotes, type RunView } from './run-view.svelte.ts';
  import { words } from './words.ts';

  const MOST_REMARKS = 5;

  let { view, fileName, product }: { view: RunView; fileName: string; product?: string } = $props();

  const { run, counts, premiums, notes, output } = $derived(view.run);
  const busy = $derived(view.issuing.busy);
  const shown = new Remote(() => {
    void view.issueCount;
    return call('batch.rows', { run, status: view.status, page: view.page });
  });
  const total = $derived(shown.value?.total ?? 0);
  const counted = (label: string, count: number): string => `${label} · ${showNumber(count, lang())}`;
  const filters = $derived([
    { value: undefined, label: counted(t(words.all), counts.rated + counts.referred + counts.refused) },
    ...(Object.keys(counts) as QuoteStatus[]).map((value) => ({
      value,
      label: counted(t(ROW_STATUS_WORDS[value]), counts[value]),
    })),
  ]);
</script>

<Page title={t(words.title)} description={[fileName, product].filter(Boolean).join(' · ')}>
  {#snippet actions()}
    <Button variant="ghost" icon={ArrowLeft} disabled={busy} onclick={() => (work.results = undefined)}>
      {t(words.backToColumns)}
    </Button>
    <Button disabled={busy} onclick={() => work.close()}>{t(words.otherFile)}</Button>
    <Button variant="primary" icon={Download} onclick={() => saveFile(output)}>{t(words.saveResult)}</Button>
  {/snippet}

  {#if premiums.length > 0 || notes.length > 0}
    <Card>
      <div class="summary">
        {#if premiums.length > 0}
          <dl>
            <dt class="muted">{t(words.totalPremium)}</dt>
            {#each premiums as { currency, premium } (currency)}
              <dd class="figure">{showMoney(premium, currency, lang())}</dd>
            {/each}
          </dl>
        {/if}
        {#if notes.length > 0}
          <ul class="muted">
            {#each notes as note (note.en)}<li>{t(note)}</li>{/each}
          </ul>
        {/if}
      </div>
    </Card>
  {/if}

  {#if view.job.progress}
    <Card><Progress label={t(words.issuing)} progress={view.job.progress} oncancel={view.job.cancel} /></Card>
  {:else if view.issued}
    {@const { issued, remarks } = view.issued}
    <Banner tone={remarks.length > 0 ? 'warning' : 'success'} title="{t(words.issued)}: {countedQuotes(issued)}">
      {#each remarks.slice(0, MOST_REMARKS) as remark (remark)}<p>
          {t(words.row)}
          {remark.row}. {t(remark.text)}
        </p>{/each}
      {#if remarks.length > MOST_REMARKS}
        <p>
          {t(words.moreRemarks)}: {remarks
            .slice(MOST_REMARKS)
            .map(({ row }) => row)
            .join(', ')}.
        </p>
      {/if}
    </Banner>
  {/if}
  <FailureBanner failure={view.issuing.failure} />

  <div class="row">
    <Segmented
      label={t(words.filter)}
      options={filters}
      value={view.status}
      onchange={(status) => view.filter(status)}
    />
    <span class="grow"></span>
    {#if total > ROWS_A_PAGE}
      {@const last = Math.min(total, (view.page + 1) * ROWS_A_PAGE)}
      <PageTurner
        first={view.page * ROWS_A_PAGE + 1}
        {last}
        {total}
        onprevious={view.page > 0 ? () => view.turnTo(view.page - 1) : undefined}
        onnext={last < total ? () => view.turnTo(view.page + 1) : undefined}
      />
    {/if}
    <Button icon={Signature} {busy} disabled={view.chosen.size === 0 && !busy} onclick={() => view.issue()}>
      {view.chosen.size > 0 ? counted(t(words.issue), view.chosen.size) : t(words.issue)}
    </Button>
  </div>

  <Card flush>
    <Loaded of={shown}>
      {#snippet children({ rows })}
        {#if rows.length > 0}<ResultTable {view} {rows} />{:else}<Empty title={t(words.noRows)} />{/if}
      {/snippet}
    </Loaded>
  </Card>
</Page>

<style>
  .summary {
    display: flex;
    align-items: center;
    gap: var(--space-6);
  }

  dl {
    flex: none;
  }

  dd {
    font-size: var(--text-xl);
    font-weight: 600;
  }

  ul {
    min-width: 0;
    padding-left: var(--space-4);
    list-style: disc;
  }
</style>
