<script lang="ts">
  import type { Derivation } from '../../../shared/base-rates/api.ts';
  import {
    RATE_PART_NAMES,
    RATE_PARTS,
    showFormula,
    showRate,
    showWorking,
  } from '../../../shared/base-rates/methodology.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import Symbols from './Symbols.svelte';
  import { words } from './words.ts';

  let { derivation }: { derivation?: Derivation } = $props();
</script>

<table class="table">
  <thead>
    <tr>
      <th scope="col">{t(words.part)}</th>
      <th scope="col">{t(words.formula)}</th>
      <th scope="col" class="figure">{t(words.value)}</th>
    </tr>
  </thead>
  <tbody>
    {#each RATE_PART_NAMES as part (part)}
      <tr class:gross={part === 'gross'}>
        <th scope="row">{t(RATE_PARTS[part].label)}</th>
        <td class="anywhere">
          <Symbols written="{RATE_PARTS[part].symbol} = {showFormula(part, lang())}" />
          <div class="muted small">
            {derivation ? `= ${showWorking(part, derivation.assumptions, derivation.rate, lang())}` : '\u00a0'}
          </div>
        </td>
        <td class="figure">{derivation ? showRate(derivation.rate[part], lang()) : '—'}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  tbody th {
    width: 26%;
  }

  .gross th {
    font-weight: 600;
  }

  .gross .figure {
    color: var(--accent);
    font-size: var(--text-xl);
    font-weight: 600;
  }
</style>
