<script lang="ts" module>
  import type { ResultLine, ResultStep } from '../../../shared/rating/result.ts';

  /** What was opened: one step, the steps of a line, or the rulings. */
  export interface Opened {
    title: string;
    steps: ResultStep[];
    line?: ResultLine;
    rulings?: boolean;
  }
</script>

<script lang="ts">
  import { showMoney } from '../../../shared/formats/show-number.ts';
  import { hasArithmetic, rateOf } from '../../../shared/rating/line-words.ts';
  import type { QuoteResult } from '../../../shared/rating/result.ts';
  import Dialog from '../../kit/Dialog.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import { call } from '../../services/api.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import RulingNote from './RulingNote.svelte';
  import { showFigure } from './show-figure.ts';
  import StepDetails from './StepDetails.svelte';
  import StepParts from './StepParts.svelte';
  import { words } from './words.ts';

  let { opened, result, onclose }: { opened: Opened; result: QuoteResult; onclose: () => void } = $props();

  const fingerprint = $derived(result.tariff?.fingerprint);
  const definition = new Remote(async () => (fingerprint ? call('pricing.definition', { fingerprint }) : undefined));
</script>

<Dialog title={opened.title} size="wide" {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (long details scroll, and must do so from the keyboard) -->
  <div class="details stack" role="group" aria-label={opened.title} tabindex="0" data-autofocus>
    {#if opened.line}
      {@const { line } = opened}
      {@const figure = rateOf(line)}
      {@const rate = figure && showFigure(figure, 'percent', lang(), 6)}
      {@const insured = line.sumInsured && showMoney(line.sumInsured, result.currency, lang())}
      <dl class="facts">
        {#if rate}
          <dt>{t(words.rate)}</dt>
          <dd>{line.formula} {rate.startsWith('≈') ? '' : '='} {rate}</dd>
        {:else if insured}
          <dt>{t(words.sumInsured)}</dt>
          <dd>{insured}</dd>
        {/if}
        <dt>{t(words.premium)}</dt>
        <dd>
          {#if rate}{insured} × {rate} ={:else if hasArithmetic(line.formula)}{line.formula} ={/if}
          <strong>{showMoney(line.premium, result.currency, lang())}</strong>
        </dd>
        {#if line.source}
          <dt>{t(words.clause)}</dt>
          <dd>{line.source}</dd>
        {/if}
      </dl>
      <StepParts parts={line.parts ?? []} definition={definition.value} />
    {/if}
    {#each opened.steps as step, place (place)}
      {#if step.label !== opened.title}<h3>{step.label}</h3>{/if}
      <StepDetails {step} {result} definition={definition.value} />
    {/each}
    {#if opened.rulings}
      {#each result.rulings as ruling (ruling.id)}<RulingNote {ruling} />{/each}
    {/if}
    <FailureBanner failure={definition.failure} />
  </div>
</Dialog>

<style>
  .details {
    outline: 0;
  }
</style>
