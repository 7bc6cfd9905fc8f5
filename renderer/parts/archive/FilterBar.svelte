<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ArchiveFacets } from '../../../shared/archive/api.ts';
  import { OUTCOME_WORDS, STATUS_WORDS } from '../../../shared/archive/words.ts';
  import { addDays, dateIn, today } from '../../../shared/formats/date.ts';
  import type { Text } from '../../../shared/wording/text.ts';
  import Button from '../../kit/Button.svelte';
  import DateInput from '../../kit/inputs/DateInput.svelte';
  import type { Choice } from '../../kit/types.ts';
  import { t } from '../../services/language.svelte.ts';
  import type { Filters } from './filters.svelte.ts';
  import FilterSelect from './FilterSelect.svelte';
  import { PERIODS } from './periods.ts';
  import { words } from './words.ts';

  interface Props {
    filters: Filters;
    facets: ArchiveFacets | undefined;
    /** The search box. With it come the filters by status and outcome. */
    search?: Snippet;
  }

  let { filters, facets, search }: Props = $props();

  let typingDate = $state(false);

  function choices<Value extends string>(labels: Record<Value, Text>): Choice<Value>[] {
    return Object.entries<Text>(labels).map(([value, label]) => ({ value: value as Value, label: t(label) }));
  }

  const products = $derived([
    { value: '', label: t(words.anyProduct) },
    ...(facets?.products ?? []).map(({ product, title }) => ({ value: product, label: t(title) })),
  ]);
  const underwriters = $derived([
    { value: '', label: t(words.anyUnderwriter) },
    ...(facets?.underwriters ?? []).map((name) => ({ value: name, label: name })),
  ]);
</script>

<div class="row" role="search">
  {@render search?.()}
  <FilterSelect label={t(words.product)} options={products} bind:value={filters.product} />
  {#if search}
    <FilterSelect
      label={t(words.status)}
      options={choices({ '': words.anyStatus, ...STATUS_WORDS })}
      bind:value={filters.status}
    />
    <FilterSelect
      label={t(words.outcome)}
      options={choices({ '': words.anyOutcome, ...OUTCOME_WORDS })}
      bind:value={filters.outcome}
    />
  {/if}
  <FilterSelect label={t(words.underwriter)} options={underwriters} bind:value={filters.underwriter} />
  <FilterSelect label={t(words.period)} options={choices(PERIODS)} bind:value={filters.period} />
  {#if filters.period === 'dates'}
    <span class="dates" onfocusin={() => (typingDate = true)} onfocusout={() => (typingDate = false)}>
      <DateInput aria-label={t(words.from)} bind:value={filters.from} yearFrom={addDays(today(), -364)} />
      –
      <DateInput
        aria-label={t(words.to)}
        bind:value={filters.to}
        yearFrom={dateIn(filters.from) ?? addDays(today(), -334)}
      />
    </span>
  {/if}
  {#if filters.active}<Button variant="ghost" onclick={filters.clear}>{t(words.clear)}</Button>{/if}
  {#if filters.dateFault && !typingDate}<p class="danger small" role="alert">{t(filters.dateFault)}</p>{/if}
</div>

<style>
  .dates {
    display: grid;
    grid-template-columns: 132px auto 132px;
    align-items: center;
    gap: var(--space-1);
  }

  p {
    flex-basis: 100%;
  }
</style>
