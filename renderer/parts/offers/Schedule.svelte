<script lang="ts">
  import { showDate } from '../../../shared/formats/date.ts';
  import { showMoney } from '../../../shared/formats/show-number.ts';
  import { SCHEDULE_TITLE } from '../../../shared/rating/instalments.ts';
  import type { Instalment } from '../../../shared/rating/result.ts';
  import { lang, t } from '../../services/language.svelte.ts';

  let { schedule, currency }: { schedule: Instalment[]; currency: string } = $props();
</script>

<ol aria-label={t(SCHEDULE_TITLE)}>
  {#each schedule as { due, amount } (due)}
    <li>
      <span class="figure muted small">{showDate(due, lang())}</span>
      <span class="figure">{showMoney(amount, currency, lang())}</span>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  li {
    display: grid;
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
