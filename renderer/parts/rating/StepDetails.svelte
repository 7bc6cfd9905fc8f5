<script lang="ts">
  import { showChange } from '../../../shared/formats/show-number.ts';
  import { ADJUSTMENT_WORDS, hasArithmetic } from '../../../shared/rating/line-words.ts';
  import type { QuoteResult, ResultAdjustment, ResultStep } from '../../../shared/rating/result.ts';
  import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import RulingNote from './RulingNote.svelte';
  import { showFigure } from './show-figure.ts';
  import StepParts from './StepParts.svelte';
  import { words } from './words.ts';

  let { step, result, definition }: { step: ResultStep; result: QuoteResult; definition?: TariffDefinition } = $props();

  const figure = $derived(showFigure(step, step.unit, lang(), 6));
  const adjustment = $derived('kind' in step ? (step as ResultAdjustment) : undefined);
</script>

<dl class="facts">
  <dt>{t(words.value)}</dt>
  <dd>
    {#if hasArithmetic(step.formula) && !step.override}{`${step.formula} ${figure.startsWith('≈') ? '' : '= '}`}{/if}<strong
      class="figure"
    >
      {figure}
    </strong>
    {#if step.override}({t(words.overridden)}){/if}
  </dd>
  {#if step.override}
    <dt>{t(words.byTariff)}</dt>
    <dd>{step.override.tariff ? showFigure(step.override.tariff, step.unit, lang(), 6) : t(words.noTariffValue)}</dd>
  {/if}
  {#if adjustment}
    <dt>{t(words.premium)}</dt>
    <dd>{t(ADJUSTMENT_WORDS[adjustment.kind])}: {showChange(adjustment.change, result.currency, lang())}</dd>
  {/if}
  {#if step.range}
    <dt>{t(words.range)}</dt>
    <dd>{step.range}</dd>
  {/if}
  {#if step.override?.reason ?? step.reason}
    <dt>{t(words.reason)}</dt>
    <dd class="reason">{step.override?.reason ?? step.reason}</dd>
  {/if}
  <dt>{t(words.clause)}</dt>
  <dd>{step.source}</dd>
</dl>

<StepParts parts={step.parts} {definition} />

{#each result.rulings.filter(({ id }) => step.rulings.includes(id)) as ruling (ruling.id)}
  <RulingNote {ruling} />
{/each}

<style>
  .reason {
    display: block;
    white-space: pre-wrap;
  }
</style>
