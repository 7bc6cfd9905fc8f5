<script lang="ts">
  import { showDate } from '../../../shared/formats/date.ts';
  import { showMoney } from '../../../shared/formats/show-number.ts';
  import type { ArchivedOffer } from '../../../shared/offers/api.ts';
  import { optionName } from '../../../shared/offers/words.ts';
  import { showPayment } from '../../../shared/rating/instalments.ts';
  import Badge from '../../kit/Badge.svelte';
  import Card from '../../kit/Card.svelte';
  import { showAnswer } from '../../parts/offers/show-answer.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { showMoment } from '../../services/moments.ts';
  import { href } from '../../services/router.svelte.ts';
  import { words } from './words.ts';

  let { archived }: { archived: ArchivedOffer } = $props();

  const TONES = { open: 'info', accepted: 'success', declined: 'danger', expired: 'neutral' } as const;

  const { offer, rows, outcome } = $derived(archived);
</script>

<Card>
  <div data-testid="offer-answer"><Badge tone={TONES[outcome]}>{t(showAnswer(archived))}</Badge></div>
  {#each offer.options as { premium, currency, schedule }, place (place)}
    {@const number = offer.basedOn[place]?.number ?? ''}
    <div class="option">
      <div class="row">
        <span class="muted grow">{t(offer.options.length > 1 ? optionName(place + 1) : words.premium)}</span>
        <strong class="figure">{showMoney(premium, currency, lang())}</strong>
      </div>
      <p class="muted small">{showPayment(schedule, lang())}</p>
      {#if rows[place]}
        <a class="link small" href={href({ name: 'quote', number })}>{t(words.sheet(number))}</a>
      {:else}
        <p class="muted small">{t(words.sheet(number))}: {t(words.notHere)}</p>
      {/if}
    </div>
  {/each}
  <dl class="facts">
    <dt>{t(words.underwriter)}</dt>
    <dd>{offer.underwriter}</dd>
    <dt>{t(words.issued)}</dt>
    <dd>{showMoment(offer.issuedAt, lang())}</dd>
    <dt>{t(words.acceptBy)}</dt>
    <dd>{showDate(offer.validUntil, lang())}</dd>
  </dl>
</Card>

<style>
  .option {
    padding-bottom: var(--space-2);
    border-bottom: 1px solid var(--border);
  }

  strong {
    font-size: var(--text-xl);
  }
</style>
