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

<table class="table" aria-label={t(words.issuedQuotes)}>
  <thead>
    <tr>
      <th class="insured" aria-sort={order('insured')}><SortButton by="insured" label={t(words.insured)} /></th>
      <th aria-sort={order('issuedAt', 'number')}>
        <span class="figure">
          <SortButton by="issuedAt" label={t(words.issued)} /> / <SortButton by="number" label={t(words.number)} />
        </span>
      </th>
      <th class="underwriter roomy">{t(words.underwriter)}</th>
      <th class="figure" aria-sort={order('premium')}><SortButton by="premium" label={t(words.premium)} /></th>
      <th class="status">{t(words.status)}</th>
      <th aria-sort={order('validUntil')}>
        <span class="figure">{t(words.outcome)} / <SortButton by="validUntil" label={t(words.validUntil)} /></span>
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
          <div class="truncate muted small">{productOf(row)}</div>
        </td>
        <td>
          <div class="figure">{showDate(row.issuedAt, lang())}</div>
          <div class="figure muted small">{row.number}</div>
        </td>
        <td class="underwriter roomy truncate">{row.underwriter}</td>
        <td class="figure">
          <div class="medium">{showMoney(row.premium, row.currency, lang())}</div>
          <div class="muted small">{lineage(row)}</div>
        </td>
        <td class="status">
          <!-- The usual case stays quiet, so that the others stand out. -->
          {#if row.status === 'rated'}<span class="muted small">{t(STATUS_WORDS.rated)}</span>{:else}<StatusBadge
              status={row.status}
            />{/if}
        </td>
        <td>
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
  }

  /* The name takes whatever room the figures leave, and is cut short before they are. */
  .insured {
    width: 100%;
    max-width: 0;
  }

  .underwriter {
    min-width: 210px;
    max-width: 210px;
  }

  .table :is(.status, .underwriter) {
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
    scroll-margin-top: 40px;
  }

  @media (width < 1150px) {
    .roomy {
      display: none;
    }
  }
</style>
