<script lang="ts">
  import type { Derivation } from '../../../shared/base-rates/api.ts';
  import { PLOT_WORDS, plotGross } from '../../../shared/base-rates/gross-plot.ts';
  import { showRate } from '../../../shared/base-rates/methodology.ts';
  import { showNumber } from '../../../shared/formats/show-number.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  let { derivation }: { derivation: Derivation } = $props();

  const HEIGHT = 230;
  const EDGE = { top: 24, right: 20, bottom: 40 };
  const DIGIT_WIDTH = 7.5;
  const inner = HEIGHT - EDGE.top - EDGE.bottom;

  let width = $state(600);
  let pointer = $state<number>();

  const longest = $derived(Math.max(...plotGross(derivation, 1, 1, lang()).yTicks.map(({ label }) => label.length)));
  const left = $derived(longest * DIGIT_WIDTH + 10);
  const across = $derived(Math.max(1, width - left - EDGE.right));
  const plot = $derived(plotGross(derivation, across, inner, lang()));
  const planned = $derived({
    ...plot.planned,
    contracts: derivation.assumptions.contracts,
    gross: derivation.rate.gross,
  });
  const marked = $derived.by(() => {
    const at = pointer;
    if (at === undefined) return planned;
    return plot.points.reduce((near, point) => (Math.abs(point.x - at) < Math.abs(near.x - at) ? point : near));
  });
  const reading = ({ contracts, gross }: { contracts: string; gross: string }): string =>
    `n = ${showNumber(contracts, lang())}: ${showRate(gross, lang(), 3)}`;
  const summary = $derived(
    [plot.points[0], planned, plot.points.at(-1)].flatMap((point) => (point ? reading(point) : [])),
  );
</script>

<div bind:clientWidth={width}>
  <svg
    width="100%"
    height={HEIGHT}
    role="img"
    aria-label="{t(words.plot)}. {summary.join('; ')}"
    onpointermove={(event) => (pointer = event.clientX - event.currentTarget.getBoundingClientRect().left - left)}
    onpointerleave={() => (pointer = undefined)}
  >
    <text y="11">{t(PLOT_WORDS.y)}</text>
    <g transform="translate({left} {EDGE.top})">
      {#each plot.yTicks as { at, label }, index (index)}
        <line class:axis={index === 0} x2={across} y1={at} y2={at} />
        <text x="-8" y={at + 4} text-anchor="end">{label}</text>
      {/each}
      {#each plot.xTicks as { at, label } (label)}
        <line class="axis" x1={at} x2={at} y1={inner} y2={inner + 4} />
        <text x={at} y={inner + 18} text-anchor="middle">{label}</text>
      {/each}
      <text x={across / 2} y={inner + 36} text-anchor="middle">{t(PLOT_WORDS.x)}</text>
      <line class="floor" x2={across} y1={plot.floor} y2={plot.floor} />
      <text x="4" y={plot.floor + (plot.floor > inner - 20 ? -5 : 14)}>
        {showRate(derivation.floor, lang(), 3)}
        {t(words.floor)}
      </text>
      <polyline points={plot.points.map(({ x, y }) => `${x},${y}`).join(' ')} />
      <line class="drop" x1={marked.x} x2={marked.x} y1={marked.y} y2={inner} />
      <circle cx={planned.x} cy={planned.y} r="4.5" />
      <circle cx={marked.x} cy={marked.y} r="4.5" />
      <text
        class="reading"
        x={marked.x + (marked.x > across * 0.7 ? 0 : 8)}
        y={marked.y - (marked.x > across * 0.7 ? 16 : 8)}
        text-anchor={marked.x > across * 0.7 ? 'end' : 'start'}
      >
        {reading(marked)}
      </text>
    </g>
  </svg>
</div>

<style>
  svg {
    display: block;
    overflow: visible;
  }

  text {
    fill: var(--text-muted);
    font-size: var(--text-sm);
  }

  .reading {
    fill: var(--text);
    font-weight: 600;
    paint-order: stroke;
    stroke: var(--surface);
    stroke-width: 4px;
  }

  line {
    stroke: var(--border);
  }

  .axis {
    stroke: var(--border-strong);
  }

  .floor {
    stroke: var(--text-muted);
    stroke-dasharray: 4 4;
  }

  .drop {
    stroke: var(--accent);
  }

  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-linejoin: round;
    stroke-width: 2;
  }

  circle {
    fill: var(--accent);
    stroke: var(--surface);
    stroke-width: 2;
  }
</style>
