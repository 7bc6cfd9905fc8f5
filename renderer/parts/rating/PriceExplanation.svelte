<script lang="ts">
  import { showAmount, showNumber } from '../../../shared/formats/show-number.ts';
  import type { QuoteResult, ResultStep, WaterfallBar } from '../../../shared/rating/result.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import PriceRow from './PriceRow.svelte';
  import { showFigure } from './show-figure.ts';
  import StepDialog, { type Opened } from './StepDialog.svelte';
  import Waterfall from './Waterfall.svelte';
  import { words } from './words.ts';

  const FIRST_LINES = 8;

  /** `graded` adds the risk degree, for a screen that does not keep it in view itself. */
  let { result, graded }: { result: QuoteResult; graded?: boolean } = $props();

  let opened = $state.raw<Opened>();
  let allLines = $state(false);

  const onlyLine = $derived(result.lines.length === 1 ? result.lines[0] : undefined);
  const bars = $derived(result.status === 'refused' ? [] : result.waterfall);
  const inWaterfall = $derived(new Set(bars.flatMap(stepsOf)));
  const others = $derived([...(onlyLine?.steps ?? []), ...result.steps].filter((step) => !inWaterfall.has(step)));
  // A line whose formula reads tables and inputs itself has more to show than its steps.
  const lines = $derived(
    onlyLine && !onlyLine.parts?.length && onlyLine.rate
      ? []
      : allLines
        ? result.lines
        : result.lines.slice(0, FIRST_LINES),
  );

  function stepsOf(bar: WaterfallBar): ResultStep[] {
    const steps = [...(onlyLine?.steps ?? []), ...result.steps];
    const adjustments = (result.status !== 'refused' && result.adjustments) || [];
    if (bar.step) return [...steps, ...adjustments].filter(({ id }) => id === bar.step || id.endsWith(`.${bar.step}`));
    if (result.lines.some(({ rate }) => !rate)) return [];
    // The base rate is the steps in percent that have no bar of their own.
    return steps.filter(({ id, unit }) => unit === 'percent' && !bars.some(({ step }) => step === id));
  }
</script>

<div class="explanation stack">
  {#if result.status !== 'refused' && (result.rate || bars.length > 1)}
    <section>
      <h3 class="muted small">{t(result.rate ? words.waterfall : words.waterfallInMoney)}</h3>
      <ul class="bars">
        <Waterfall {result} {stepsOf} onopen={(bar) => (opened = { title: bar.label, steps: stepsOf(bar) })} />
      </ul>
    </section>
  {/if}

  {#if lines.length > 0}
    <section>
      <h3 class="muted small">{t(words.lines)}</h3>
      <ul>
        {#each lines as line, place (place)}
          <PriceRow
            label={line.label}
            figure={showAmount(line.premium, result.currency, lang())}
            onopen={() => (opened = { title: line.label, steps: line.steps, line })}
          />
        {/each}
      </ul>
      {#if lines.length < result.lines.length}
        <button type="button" class="link small" onclick={() => (allLines = true)}>
          {t(words.showAll)} ({showNumber(result.lines.length, lang())})
        </button>
      {/if}
    </section>
  {/if}

  {#if others.length > 0}
    <section>
      <h3 class="muted small">{t(result.status === 'refused' ? words.stepsSoFar : words.otherSteps)}</h3>
      <ul>
        {#each others as step (step.id)}
          <PriceRow
            label={step.label}
            figure={showFigure(step, step.unit, lang())}
            onopen={() => (opened = { title: step.label, steps: [step] })}
          />
        {/each}
      </ul>
    </section>
  {/if}

  {#if result.riskDegree && graded}
    <p class="degree"><span class="muted">{t(words.riskDegree)}</span> {result.riskDegree.label}</p>
  {/if}

  {#if result.rulings.length > 0}
    <p class="small">
      <button
        type="button"
        class="link"
        aria-haspopup="dialog"
        onclick={() => (opened = { title: t(words.rulings), steps: [], rulings: true })}
      >
        {t(words.rulings)} ({result.rulings.length})
      </button>
    </p>
  {/if}
</div>

{#if opened}<StepDialog {opened} {result} onclose={() => (opened = undefined)} />{/if}

<style>
  .explanation {
    container: price / inline-size;
  }

  h3 {
    margin-bottom: 2px;
    font-weight: 500;
  }

  /* One grid for all rows, so that every bar is drawn to the same scale. */
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: var(--space-2);
  }

  .degree {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
    text-align: right;
  }

  .degree span {
    flex: none;
  }

  @container price (min-width: 560px) {
    .bars {
      grid-template-columns: minmax(0, 3fr) auto minmax(0, 2fr) auto;
      column-gap: var(--space-3);
    }
  }
</style>
