<script lang="ts">
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import { showMoney, showNumber, showShort } from '../../../shared/formats/show-number.ts';
  import type { RowResult } from '../../../shared/portfolios/api.ts';
  import { ROW_STATUS_WORDS } from '../../../shared/portfolios/rows.ts';
  import Badge from '../../kit/Badge.svelte';
  import Button from '../../kit/Button.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import type { RunView } from './run-view.svelte.ts';
  import { words } from './words.ts';

  const TONES = { rated: 'success', referred: 'warning', refused: 'danger' } as const;

  let { view, rows }: { view: RunView; rows: RowResult[] } = $props();
</script>

<table class="table top">
  <thead>
    <tr>
      <th scope="col" class="tick">
        <input
          type="checkbox"
          aria-label={t(words.chooseAll)}
          disabled={view.status === 'refused'}
          indeterminate={view.chosen.size > 0 && !view.allChosen}
          bind:checked={() => view.allChosen, () => view.toggleAll()}
        />
      </th>
      <th scope="col" class="figure number">{t(words.row)}</th>
      <th scope="col">{t(words.insured)}</th>
      <th scope="col" class="status">{t(words.status)}</th>
      <th scope="col" class="figure">{t(words.rate)}</th>
      <th scope="col" class="figure">{t(words.premium)}</th>
      <th scope="col" class="action"><span class="visually-hidden">{t(words.actions)}</span></th>
    </tr>
  </thead>
  <tbody>
    {#each rows as { index, row, insured, status, currency, rate, premium, causes, number } (index)}
      <tr>
        <td class="tick">
          {#if status !== 'refused' && !number}
            <input
              type="checkbox"
              aria-label="{t(words.chooseRow)} {row}"
              checked={view.chosen.has(index)}
              onchange={() => view.toggle(index)}
            />
          {/if}
        </td>
        <th scope="row" class="figure muted">{showNumber(row, lang())}</th>
        <td class="insured">
          <span class:muted={!insured}>{insured || t(words.noName)}</span>
          {#each causes as cause, place (place)}<p class="small {status === 'refused' ? 'danger' : 'muted'}">
              {cause}
            </p>{/each}
        </td>
        <td><Badge tone={TONES[status]}>{t(ROW_STATUS_WORDS[status])}</Badge></td>
        <td class="figure">{rate === null ? '' : showShort({ value: rate }, lang(), 4)}</td>
        <td class="figure">{premium === null ? '' : showMoney(premium, currency, lang())}</td>
        <td class="figure action">
          {#if number}
            <a href={href({ name: 'quote', number })}>{number}</a>
          {:else}
            <Button
              small
              variant="ghost"
              icon={SquarePen}
              label="{t(words.openDraft)}: {t(words.row).toLowerCase()} {row}"
              onclick={() => view.openDraft(index)}
            />
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .table tbody :is(th, td) {
    line-height: var(--control-small);
  }

  .table p {
    line-height: 1.4;
  }

  .tick,
  .number,
  .status,
  .action {
    width: 1%;
  }

  .tick input,
  .action :global(.button) {
    vertical-align: middle;
  }

  .insured {
    width: 60%;
    overflow-wrap: anywhere;
  }
</style>
