<script lang="ts">
  import { HOME_CURRENCY } from '../../../../shared/formats/currency.ts';
  import { showDate } from '../../../../shared/formats/date.ts';
  import { showMoney, showNumber } from '../../../../shared/formats/show-number.ts';
  import { rateRemark } from '../../../../shared/rating/line-words.ts';
  import { hasRate } from '../../../../shared/tariffs/traits.ts';
  import Badge from '../../../kit/Badge.svelte';
  import { showFigure } from '../../../parts/rating/show-figure.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { words } from './words.ts';

  const TONES = {
    rated: 'success',
    referred: 'warning',
    refused: 'danger',
    unfinished: 'neutral',
    unanswered: 'danger',
  } as const;

  const editor = useEditor();
  // The last price is not shown once a newer one has failed: it is no longer this form's.
  const priced = $derived(editor.failure || editor.result.status === 'refused' ? undefined : editor.result);
  const status = $derived(
    priced?.status ?? (editor.failure ? 'unanswered' : editor.notices.errors.length > 0 ? 'refused' : 'unfinished'),
  );
  const premium = $derived(priced ? showMoney(priced.premium, priced.currency, lang()) : '—');
  const equivalent = $derived(priced?.roubleEquivalent);
</script>

<div class="summary">
  <div class="row">
    <h2 id="premium-label" class="grow truncate medium muted small">{t(words.premium)}</h2>
    <span data-testid="quote-status"><Badge tone={TONES[status]}>{t(words[status])}</Badge></span>
  </div>
  <output class="figure" class:muted={!priced} aria-labelledby="premium-label" style:--length={premium.length}>
    {premium}
  </output>
  {#if priced ? priced.rate : hasRate(editor.definition)}
    <div class="figure">
      <span class="muted">{t(words.rate)}</span>
      {priced?.rate ? showFigure(priced.rate, 'percent', lang()) : '—'}
      {#if priced}<span class="muted small">{rateRemark(priced, lang())}</span>{/if}
    </div>
  {/if}
  {#if equivalent}
    <p class="muted small">
      {t(
        words.equivalent(
          showMoney(equivalent.premium, HOME_CURRENCY, lang()),
          showNumber(equivalent.rate, lang()),
          editor.result.currency,
          showDate(equivalent.date, lang()),
        ),
      )}
    </p>
  {/if}
</div>

<style>
  .summary {
    padding: 10px var(--space-4);
    border-bottom: 1px solid var(--border);
    container-type: inline-size;
  }

  /* A long premium shrinks to fit, and is never cut. */
  output {
    display: block;
    height: 34px;
    font-size: min(var(--text-figure), 160cqw / var(--length));
    font-weight: 600;
    line-height: 34px;
    letter-spacing: -0.02em;
  }

  .row {
    flex-wrap: nowrap;
    gap: var(--space-1);
  }

  p {
    margin-top: var(--space-1);
  }
</style>
