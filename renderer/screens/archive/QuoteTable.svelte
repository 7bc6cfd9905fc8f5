<script lang="ts">
  import type { ArchiveFacets, ArchiveRow, ArchiveSort } from '../../../shared/archive/api.ts';
  import { STATUS_WORDS } from '../../../shared/archive/words.ts';
  import { showDate } from '../../../shared/formats/date.ts';
  import { showMoney } from '../../../shared/formats/show-number.ts';
  import { words } from '../../parts/archive/words.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import { listing } from './listing.svelte.ts';
  import OutcomeMark from './OutcomeMark.svelte';
  import SortButton from './SortButton.svelte';
  import StatusBadge from './StatusBadge.svelte';

  let { rows, facets }: { rows: ArchiveRow[]; facets: ArchiveFacets | undefined } = $props();

  function order(...columns: ArchiveSort['by'][]): 'ascending' | 'descending' | undefined {
    if (!columns.includes(listing.sort.by)) return undefined;
    return listing.sort.descending ? 'descending' : 'ascending';
  }

  function productOf(row: ArchiveRow): string {
    const title = facets?.products.find(({ product }) => product === row.product)?.title;
    return title ? t(title) : '';
  }

  function lineage({ revises, renews, revised }: ArchiveRow): string {
    const marks = [revises && words.revision, renews && words.renewal, revised && words.revised];
    return marks.flatMap((mark) => (mark ? [t(mark)] : [])).join(' · ');
  }
</script>

{#snippet status(row: ArchiveRow)}
  <!-- The usual case stays quiet, so that the others stand out. -->
  {#if row.status === 'rated'}
    <span class="muted small">{t(STATUS_WORDS.rated)}</span>
  {:else}
    <StatusBadge status={row.status} />
  {/if}
{/snippet}

<table class="table" aria-label={t(words.issuedQuotes)}>
  <thead>
    <tr>
      <th class="insured" aria-sort={order('insured')}>
        <div><SortButton by="insured" label={t(words.insured)} /></div>
        <div>{t(words.product)}</div>
      </th>
      <th aria-sort={order('issuedAt', 'number')}>
        <div><SortButton by="issuedAt" label={t(words.issued)} /></div>
        <div><SortButton by="number" label={t(words.number)} /></div>
      </th>
      <th class="figure">
        <div>{t(words.sumInsured)}</div>
        <div>{t(words.term)}</div>
      </th>
      <th class="figure" aria-sort={order('premium')}>
        <div><SortButton by="premium" label={t(words.premium)} /></div>
        <div class="tight">{t(words.status)}</div>
      </th>
      <th class="status roomy">
        <div>{t(words.status)}</div>
        <div>{t(words.underwriter)}</div>
      </th>
      <th class="outcome" aria-sort={order('validUntil')}>
        <div>{t(words.outcome)}</div>
        <div><SortButton by="validUntil" label={t(words.validUntil)} /></div>
      </th>
    </tr>
  </thead>
  <tbody>
    {#each rows as row (row.number)}
      <tr>
        <td class="insured">
          <div class="truncate">
            <a class="row-link medium" href={href({ name: 'quote', number: row.number })} title={row.insured}>
              {row.insured}
            </a>
            {#if row.inn}<span class="inn muted small">{t(words.inn)} {row.inn}</span>{/if}
          </div>
          <div class="truncate muted small">
            {#if lineage(row)}<span class="tight">{lineage(row)} ·</span>{/if}
            {productOf(row)}
          </div>
        </td>
        <td>
          <div class="figure">{showDate(row.issuedAt, lang())}</div>
          <div class="figure muted small">{row.number}</div>
        </td>
        <td class="figure">
          <div>{row.sumInsured === null ? '—' : showMoney(row.sumInsured, row.currency, lang())}</div>
          <div class="muted small">{showDate(row.start, lang())} – {showDate(row.end, lang())}</div>
        </td>
        <td class="figure">
          <div class="medium">{showMoney(row.premium, row.currency, lang())}</div>
          <div class="roomy muted small">{lineage(row)}</div>
          <div class="tight">{@render status(row)}</div>
        </td>
        <td class="status roomy">
          <div>{@render status(row)}</div>
          <div class="underwriter truncate muted small" title={row.underwriter}>{row.underwriter}</div>
        </td>
        <td class="outcome">
          <OutcomeMark outcome={row.outcome} />
          <div class="until figure muted small">{showDate(row.validUntil, lang())}</div>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .table td {
    padding-block: 5px;
    line-height: 1.35;
    vertical-align: top;
  }

  .table th {
    padding-block: 2px;
    line-height: 24px;
    vertical-align: top;
  }

  /* The name takes whatever room the figures leave, and is cut short before they are. */
  .insured {
    width: 100%;
    max-width: 0;
  }

  .underwriter {
    max-width: 200px;
  }

  .table :is(.status, .outcome) {
    padding-left: var(--space-4);
    white-space: nowrap;
  }

  .inn {
    margin-left: var(--space-1);
  }

  .until {
    padding-left: 19px;
  }

  tr {
    scroll-margin-top: 56px;
  }

  @media (width < 1150px) {
    .roomy {
      display: none;
    }
  }

  @media (width >= 1150px) {
    .tight {
      display: none;
    }

    .table tr > :not(.insured) {
      padding-left: var(--space-6);
    }
  }
</style>
