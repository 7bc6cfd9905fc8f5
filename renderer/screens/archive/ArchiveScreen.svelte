<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import Search from '@lucide/svelte/icons/search';
  import { QUOTES } from '../../../shared/archive/words.ts';
  import { showCount, showNumber } from '../../../shared/formats/show-number.ts';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import PageTurner from '../../kit/PageTurner.svelte';
  import Progress from '../../kit/Progress.svelte';
  import Waiting from '../../kit/Waiting.svelte';
  import ArchiveFailed from '../../parts/archive/ArchiveFailed.svelte';
  import ArchivePage from '../../parts/archive/ArchivePage.svelte';
  import EmptyArchive from '../../parts/archive/EmptyArchive.svelte';
  import FilterBar from '../../parts/archive/FilterBar.svelte';
  import { words } from '../../parts/archive/words.ts';
  import { call } from '../../services/api.ts';
  import { saveFile } from '../../services/files.ts';
  import { JobFollower } from '../../services/job.svelte.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { listing, PAGE_SIZE } from './listing.svelte.ts';
  import QuoteTable from './QuoteTable.svelte';

  const { filters } = listing;
  const facets = new Remote(() => call('archive.facets'));
  const page = new Remote(() =>
    call('archive.search', {
      filter: filters.filter,
      sort: listing.sort,
      after: listing.cursors.at(-1),
      limit: PAGE_SIZE,
    }),
  );
  const found = new Remote(() => call('archive.count', { filter: filters.filter }));
  const exporting = new JobFollower();

  const total = $derived.by(() => {
    if (!found.value?.count) return '';
    const { count, more } = found.value;
    return more ? t(words.moreThan(showNumber(count, lang()))) : showCount(count, QUOTES, lang());
  });

  function turnTo(cursors: string[]): void {
    if (page.waiting) return;
    listing.cursors = cursors;
    document.querySelector('main')?.scrollTo(0, 0);
  }

  async function exportList(): Promise<void> {
    const file = await exporting.follow(
      call('archive.export', { filter: filters.filter, sort: listing.sort, lang: lang() }),
    );
    if (file) await saveFile(file);
  }

  function focusSearch(input: HTMLInputElement): void {
    input.focus();
    input.select();
  }
</script>

<ArchivePage>
  {#snippet actions()}
    <span class="muted" role="status">{total}</span>
    <Button icon={FileSpreadsheet} disabled={!page.value?.rows.length} onclick={exportList}>{t(words.export)}</Button>
  {/snippet}
  {#if exporting.progress}
    <Progress label={t(words.exporting)} progress={exporting.progress} oncancel={exporting.cancel} />
  {/if}
  <FilterBar {filters} facets={facets.value}>
    {#snippet search()}
      <span class="search">
        <Search size={15} />
        <input
          class="input"
          type="search"
          maxlength="500"
          aria-label={t(words.search)}
          placeholder={t(words.searchHint)}
          bind:value={filters.text}
          {@attach focusSearch}
        />
      </span>
    {/snippet}
  </FilterBar>
  <Card flush>
    {#if page.failure}
      <ArchiveFailed
        failure={page.failure}
        onretry={() => Promise.all([page, found, facets].map((part) => part.reload()))}
      />
    {:else if !page.value}
      <Waiting />
    {:else if page.value.rows.length === 0}
      <EmptyArchive {filters} />
    {:else}
      <QuoteTable rows={page.value.rows} facets={facets.value} />
    {/if}
  </Card>
  {#if page.value && (page.value.next || listing.cursors.length > 0)}
    {@const { next, rows } = page.value}
    {@const { cursors } = listing}
    <PageTurner
      first={cursors.length * PAGE_SIZE + 1}
      last={cursors.length * PAGE_SIZE + rows.length}
      total={found.value?.more ? undefined : found.value?.count}
      onprevious={cursors.length > 0 ? () => turnTo(cursors.slice(0, -1)) : undefined}
      onnext={next ? () => turnTo([...cursors, next]) : undefined}
    />
  {/if}
</ArchivePage>

<style>
  .search {
    position: relative;
    display: flex;
    flex: 1 1 200px;
    align-items: center;
  }

  .search :global(svg) {
    position: absolute;
    left: 9px;
    color: var(--text-muted);
    pointer-events: none;
  }

  input {
    padding-left: 30px;
    text-overflow: ellipsis;
  }
</style>
