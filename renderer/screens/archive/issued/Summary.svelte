<script lang="ts">
  import type { ArchivedQuote } from '../../../../shared/archive/api.ts';
  import { showDate } from '../../../../shared/formats/date.ts';
  import { showMoney, showShort, withPercent } from '../../../../shared/formats/show-number.ts';
  import { rateRemark } from '../../../../shared/rating/line-words.ts';
  import Card from '../../../kit/Card.svelte';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { showMoment } from '../../../services/moments.ts';
  import StatusBadge from '../StatusBadge.svelte';
  import ClientAnswer from './ClientAnswer.svelte';
  import { words } from './words.ts';

  let { archived, onchange }: { archived: ArchivedQuote; onchange: () => Promise<void> } = $props();

  const { row, result } = $derived(archived);
</script>

<Card>
  <div>
    <div class="row"><span class="muted grow">{t(words.premium)}</span><StatusBadge status={row.status} /></div>
    <p class="premium">{showMoney(row.premium, row.currency, lang())}</p>
  </div>
  <dl class="facts">
    {#if row.sumInsured}
      <dt>{t(words.sumInsured)}</dt>
      <dd>{showMoney(row.sumInsured, row.currency, lang())}</dd>
    {/if}
    {#if result.rate}
      <dt>{t(words.rate)}</dt>
      <dd>{withPercent(showShort(result.rate, lang()), lang())}{rateRemark(result, lang())}</dd>
    {/if}
    <dt>{t(words.term)}</dt>
    <dd>{showDate(row.start, lang())} – {showDate(row.end, lang())}</dd>
    {#if row.inn}
      <dt>{t(words.inn)}</dt>
      <dd>{row.inn}</dd>
    {/if}
    <dt>{t(words.underwriter)}</dt>
    <dd>{row.underwriter}</dd>
    <dt>{t(words.issued)}</dt>
    <dd>{showMoment(row.issuedAt, lang())}</dd>
    <dt>{t(words.validUntil)}</dt>
    <dd>{showDate(row.validUntil, lang())}</dd>
  </dl>
  <ClientAnswer {archived} {onchange} />
</Card>

<style>
  .premium {
    font-size: 24px;
    font-weight: 600;
    letter-spacing: -0.01em;
  }
</style>
