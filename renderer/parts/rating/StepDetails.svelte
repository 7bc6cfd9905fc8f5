<script lang="ts">
  import type { QuoteResult, ResultStep } from '../../../shared/rating/result.ts';
  import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import RulingNote from './RulingNote.svelte';
  import { showFigure } from './show-figure.ts';
  import TariffTable from './TariffTable.svelte';
  import { words } from './words.ts';

  let { step, result, definition }: { step: ResultStep; result: QuoteResult; definition?: TariffDefinition } = $props();

  const figure = $derived(showFigure(step, step.unit, lang(), 6));
  const cells = $derived(step.parts.flatMap(({ cell }) => cell ?? []));
  const tables = $derived([...new Set(cells.map(({ table }) => table))]);
  const hasArithmetic = $derived(/[^\d\s.,]/.test(step.formula.replace(/^−/, '')));
</script>

<dl class="facts">
  <dt>{t(words.value)}</dt>
  <dd>
    {#if hasArithmetic && !step.override}{`${step.formula} ${figure.startsWith('≈') ? '' : '= '}`}{/if}<strong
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

{#if step.parts.length > 0}
  <ul>
    {#each step.parts as part, place (place)}
      <li>
        <span class="grow">
          {part.label}
          {#if part.range}<span class="muted small">({part.range})</span>{/if}
          {#if part.reason}<span class="reason muted small">{part.reason}</span>{/if}
        </span>
        <span class="figure">{showFigure(part, part.unit, lang(), 6)}</span>
      </li>
    {/each}
  </ul>
{/if}

{#if definition}
  {#each tables as table (table)}<TariffTable {definition} {table} marked={cells} />{/each}
{/if}

{#each result.rulings.filter(({ id }) => step.rulings.includes(id)) as ruling (ruling.id)}
  <RulingNote {ruling} />
{/each}

<style>
  li {
    display: flex;
    gap: var(--space-3);
    padding: 3px 0;
    border-top: 1px solid var(--border);
  }

  .reason {
    display: block;
    white-space: pre-wrap;
  }
</style>
