<script lang="ts">
  import { showNumber } from '../../../shared/formats/show-number.ts';
  import type { ImpactBand } from '../../../shared/tariffs/api.ts';
  import { bandInWords } from '../../../shared/tariffs/edition-words.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  const TALLEST_PX = 64;

  let { bands }: { bands: ImpactBand[] } = $props();

  const most = $derived(Math.max(1, ...bands.map(({ quotes }) => quotes)));
</script>

<div>
  <h3>{t(words.histogram)}</h3>
  <ol aria-label={t(words.histogram)}>
    {#each bands as band, index (index)}
      <li>
        <div class="column" style:min-height="{TALLEST_PX + 20}px">
          <span class:muted={band.quotes === 0}>{showNumber(band.quotes, lang())}</span>
          <div
            class="bar"
            class:unchanged={band.from === band.to}
            style:height="{Math.ceil((band.quotes / most) * TALLEST_PX)}px"
          ></div>
        </div>
        <span class="muted small">{t(bandInWords(band))}</span>
      </li>
    {/each}
  </ol>
</div>

<style>
  ol {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    text-align: center;
  }

  .column {
    display: grid;
    align-content: end;
    margin-bottom: var(--space-1);
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border-strong);
    font-variant-numeric: tabular-nums;
  }

  .bar {
    border-radius: 3px 3px 0 0;
    background: var(--accent-solid);
  }

  .unchanged {
    background: var(--border-strong);
  }

  .small {
    display: block;
    padding: 0 var(--space-1);
    line-height: 1.25;
  }
</style>
