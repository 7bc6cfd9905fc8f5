<script lang="ts">
  import type { ArchivedQuote, RecordedOutcome } from '../../../../shared/archive/api.ts';
  import { OUTCOME_WORDS } from '../../../../shared/archive/words.ts';
  import { showDate, today } from '../../../../shared/formats/date.ts';
  import { showMoney, showShort, withPercent } from '../../../../shared/formats/show-number.ts';
  import Banner from '../../../kit/Banner.svelte';
  import Card from '../../../kit/Card.svelte';
  import Segmented from '../../../kit/Segmented.svelte';
  import { call } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { showMoment } from '../../../services/moments.ts';
  import StatusBadge from '../StatusBadge.svelte';
  import { words } from './words.ts';

  let { archived, onchange }: { archived: ArchivedQuote; onchange: () => Promise<void> } = $props();

  const { row, result } = $derived(archived);
  const outcomes: { value: RecordedOutcome; label: string }[] = $derived([
    { value: 'open', label: t(row.validUntil < today() ? OUTCOME_WORDS.expired : OUTCOME_WORDS.open) },
    { value: 'accepted', label: t(OUTCOME_WORDS.accepted) },
    { value: 'declined', label: t(OUTCOME_WORDS.declined) },
  ]);
  let outcome: RecordedOutcome = $derived(row.outcome === 'expired' ? 'open' : row.outcome);

  // Read back even after a failure, so that the switch never shows what the archive does not hold.
  function record(chosen: RecordedOutcome): Promise<unknown> {
    return call('archive.setOutcome', { number: row.number, outcome: chosen }).finally(onchange);
  }
</script>

<Card>
  <div>
    <div class="row"><span class="muted grow">{t(words.premium)}</span><StatusBadge status={row.status} /></div>
    <p class="premium">{showMoney(row.premium, row.currency, lang())}</p>
  </div>
  <dl class="facts">
    <dt>{t(words.sumInsured)}</dt>
    <dd>{showMoney(row.sumInsured, row.currency, lang())}</dd>
    <dt>{t(words.rate)}</dt>
    <dd>{withPercent(showShort(result.rate, lang()), lang())}</dd>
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
  <div class="outcome stack">
    <span class="muted">{t(words.outcome)}</span>
    <Segmented label={t(words.outcome)} options={outcomes} bind:value={outcome} onchange={record} />
  </div>
  {#if row.outcome === 'accepted' && (row.status === 'referred' || row.status === 'rejected')}
    <Banner tone="warning">{t(words.notApprovedYet)}</Banner>
  {/if}
</Card>

<style>
  .premium {
    font-size: 24px;
    font-weight: 600;
    letter-spacing: -0.01em;
  }

  .outcome {
    --gap: 6px;
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
