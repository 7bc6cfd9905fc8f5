<script lang="ts">
  import { showMoney } from '../../../shared/formats/show-number.ts';
  import { INCLUDED, type OfferRow, type OfferTable } from '../../../shared/offers/offer-table.ts';
  import { optionName } from '../../../shared/offers/words.ts';
  import { showPayment } from '../../../shared/rating/instalments.ts';
  import type { WordedView } from './read-view.ts';
  import { words } from './words.ts';

  let { proposal, table }: { proposal: WordedView; table: OfferTable } = $props();

  const { options, places, lang } = $derived(proposal);
  const premiums = $derived(options.map(({ premium, currency }) => showMoney(premium, currency, lang)));
  const hasSums = $derived(options.some(({ sumInsured }) => sumInsured));
</script>

{#snippet section(title: string, rows: OfferRow[])}
  {#if rows.length > 0}
    <tbody>
      <tr><th class="section" scope="rowgroup" colspan={options.length + 1}>{title}</th></tr>
      {#each rows as { kind, label, cells, isDetail }, index (index)}
        <tr class={kind} class:detail={isDetail}>
          {#if cells.length < options.length}
            <!-- Across the whole row: under the first option, it would pass for that option's alone. -->
            <td class="shared" colspan={options.length + 1}>
              <span class="muted">{label}{cells[0] && ':'}</span>
              {cells[0]}
            </td>
          {:else}
            <th scope="row">{label}</th>
            {#each cells as cell, place (place)}
              <td>
                {#if cell === INCLUDED}
                  <span class="included" role="img" aria-label={words.included[lang]}>{cell}</span>
                {:else if cell}{cell}{:else}<span class="muted" role="img" aria-label={words.absent[lang]}>—</span>{/if}
              </td>
            {/each}
          {/if}
        </tr>
      {/each}
    </tbody>
  {/if}
{/snippet}

<table style:--options={options.length} style:--length={Math.max(...premiums.map(({ length }) => length))}>
  <thead>
    <tr>
      <th class="lead" scope="row">{words.premium[lang]}</th>
      {#each options as { schedule }, index (index)}
        <th scope="col">
          <div class="option">
            {#if places.some((place) => place > 0)}<p class="name">
                {optionName((places[index] ?? index) + 1)[lang]}
              </p>{/if}
            <p class="premium figure">{premiums[index]}</p>
            <p class="payment muted">{showPayment(schedule, lang)}</p>
          </div>
        </th>
      {/each}
    </tr>
  </thead>
  {@render section(words[hasSums ? 'cover' : 'coverWithoutSums'][lang], table.cover)}
  {@render section(words.payment[lang], table.payment)}
</table>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  th,
  td {
    padding: 0.3em 0.5em 0.3em 1.5em;
    font-weight: 400;
    text-align: left;
    vertical-align: top;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  tr > :first-child {
    padding-left: 0;
  }

  thead th {
    height: 1px;
    padding: 0 0 0 0.6em;
    white-space: normal;
  }

  @media (height > 600px) {
    thead {
      position: sticky;
      top: 0;
      background: var(--surface);
    }
  }

  .lead {
    width: calc(46% - var(--options) * 6%);
    font-size: 1.15em;
    font-weight: 600;
    vertical-align: middle;
  }

  .option {
    height: 100%;
    padding: 0.7em 0.9em;
    border-radius: 0.6em;
    background: var(--accent-soft);
    container-type: inline-size;
  }

  .name {
    color: var(--accent);
    font-size: 0.85em;
    font-weight: 600;
  }

  /* A long premium shrinks to fit, and is never cut. */
  .premium {
    font-size: min(2.1em, 165cqw / var(--length));
    font-weight: 600;
    line-height: 1.25;
    letter-spacing: -0.02em;
  }

  .payment {
    font-size: 0.85em;
  }

  .section {
    padding-top: 1.3em;
    color: var(--text-muted);
    font-size: 0.75em;
    font-weight: 600;
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }

  tbody tr + tr:not(.detail) > * {
    border-top: 1px solid var(--border);
  }

  .detail > * {
    padding-top: 0;
  }

  .detail > :first-child {
    padding-left: 1em;
  }

  .shared {
    white-space: normal;
  }

  .detail .shared {
    font-size: 0.85em;
  }

  .detail th {
    color: var(--text-muted);
  }

  :is(.money, .total) td {
    font-variant-numeric: tabular-nums;
  }

  .total > *,
  .included {
    font-weight: 600;
  }

  .included {
    color: var(--accent);
  }
</style>
