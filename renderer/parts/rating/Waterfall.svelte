<script lang="ts">
  import { showAmount, showChange } from '../../../shared/formats/show-number.ts';
  import { changesPremium } from '../../../shared/rating/line-words.ts';
  import type { PricedResult, ResultStep, WaterfallBar } from '../../../shared/rating/result.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import PriceRow from './PriceRow.svelte';
  import { showFigure } from './show-figure.ts';
  import { words } from './words.ts';

  interface Props {
    result: PricedResult;
    /** The steps behind a bar; none where it cannot be opened. */
    stepsOf: (bar: WaterfallBar) => ResultStep[];
    onopen: (bar: WaterfallBar) => void;
  }

  let { result, stepsOf, onopen }: Props = $props();

  // Floats here only place the bars.
  const longest = $derived(Math.max(...result.waterfall.map(({ premium }) => Number(premium)), 0) || 1);

  function figureOf({ figure, operation, step }: WaterfallBar): string {
    if (!figure) return '';
    if (operation === 'base') return showFigure(figure, 'percent', lang());
    const mark = result.steps.find(({ id }) => id === step)?.override ? ` (${t(words.overridden)})` : '';
    if (operation === 'plus') return `+ ${showFigure(figure, 'points', lang())}${mark}`;
    return `× ${showFigure(figure, 'coefficient', lang())}${mark}`;
  }
</script>

{#snippet track(from: number, to: number, kind: string)}
  <span class="track">
    <span
      class={kind}
      style:left="{(Math.min(from, to) / longest) * 100}%"
      style:width="{(Math.abs(to - from) / longest) * 100}%"
    ></span>
  </span>
{/snippet}

{#each result.waterfall as bar (bar.step)}
  {@const base = bar.operation === 'base'}
  {@const change = Number(bar.change)}
  <PriceRow
    label={bar.label}
    figure={figureOf(bar)}
    amount={base
      ? showAmount(bar.premium, result.currency, lang())
      : change === 0
        ? undefined
        : showChange(bar.change, result.currency, lang())}
    onopen={stepsOf(bar).length > 0 ? () => onopen(bar) : undefined}
  >
    {@render track(
      base ? 0 : Number(bar.premium) - change,
      Number(bar.premium),
      base ? 'base' : change > 0 ? 'up' : 'down',
    )}
  </PriceRow>
{/each}
<PriceRow
  label={t(words.premium)}
  figure={result.rate && !result.adjustments?.some(changesPremium) ? showFigure(result.rate, 'percent', lang()) : ''}
  amount={showAmount(result.premium, result.currency, lang())}
>
  {@render track(0, Number(result.premium), 'total')}
</PriceRow>

<style>
  .track {
    position: relative;
    height: 8px;
    border-radius: 2px;
    background: var(--hover);
    contain: strict;
  }

  .track span {
    position: absolute;
    min-width: 2px;
    height: 100%;
    border-radius: 2px;
  }

  .base {
    background: var(--border-strong);
  }

  .up {
    background: light-dark(#d98a1f, #d9a04a);
  }

  .down {
    background: light-dark(#2f9e66, #4fb381);
  }

  .total {
    background: var(--accent-solid);
  }
</style>
