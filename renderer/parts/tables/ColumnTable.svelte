<script lang="ts">
  import type { ColumnPreview, ColumnState, ColumnUnit } from '../../../shared/tables/api.ts';
  import type { Text } from '../../../shared/wording/text.ts';
  import Badge from '../../kit/Badge.svelte';
  import Button from '../../kit/Button.svelte';
  import type { Tone } from '../../kit/types.ts';
  import { t } from '../../services/language.svelte.ts';
  import UnitChoice from './UnitChoice.svelte';
  import { COLUMN_STATES, words } from './words.ts';

  const TONES: Partial<Record<ColumnState, Tone>> = {
    matched: 'success',
    unit: 'success',
    near: 'warning',
    duplicate: 'danger',
  };

  interface Props {
    columns: ColumnPreview[];
    /** The fields to choose from. */
    groups: { title?: Text; fields: { key: string; label: Text }[] }[];
    /** What sums are in where the table names no currency. */
    currency?: string;
    oncorrect: (column: string, field: string | null) => unknown;
    onunit: (column: string, unit: ColumnUnit) => unknown;
  }

  let { columns, groups, currency, oncorrect, onunit }: Props = $props();

  /** Only a list that has been touched gets all its options: 200 objects make 800 lists of 1,600. */
  let touched = $state<string>();
  const byKey = $derived(new Map(groups.flatMap(({ fields }) => fields).map((field) => [field.key, field])));
  const isSmall = $derived(columns.length * byKey.size < 10_000);
</script>

{#snippet options(fields: Props['groups'][number]['fields'])}
  {#each fields as { key, label } (key)}<option value={key}>{t(label)}</option>{/each}
{/snippet}

<table class="table fixed">
  <thead>
    <tr>
      <th scope="col">{t(words.column)}</th>
      <th scope="col">{t(words.samples)}</th>
      <th scope="col" class="field">{t(words.field)}</th>
      <th scope="col" class="unit">{t(words.unit)}</th>
      <th scope="col" class="match" class:roomy={columns.some(({ state }) => state === 'near')}>{t(words.match)}</th>
    </tr>
  </thead>
  <tbody>
    {#each columns as { key, letter, name, samples, state: match, field, unit, unitDoubt } (key)}
      {@const own = byKey.get(field ?? '')}
      {@const shown = samples.map(t).join(' · ')}
      {@const from = key.split('@')[1]}
      {@const place = from ? `${letter} ${t(words.fromRow)} ${from}` : letter}
      <tr>
        <th scope="row" title={name}>
          <div class="heading">
            <span class="letter muted">{place}</span>
            <span class="name" class:muted={!name}>{name || t(words.unnamed)}</span>
          </div>
        </th>
        <td class="truncate muted" title={shown}>{shown}</td>
        <td>
          {#if match !== 'result'}
            <select
              class="input"
              aria-label="{t(words.fieldFor)} {place}"
              data-unanswered={match === 'near' || match === 'duplicate' || undefined}
              value={match === 'unit' ? match : (field ?? '')}
              onfocus={() => (touched = key)}
              onpointerdown={() => (touched = key)}
              onchange={({ currentTarget }) => oncorrect(key, currentTarget.value || null)}
            >
              {#if match === 'unit'}<option value={match}>{t(COLUMN_STATES.unit)}</option>{/if}
              <option value="">{t(words.leaveOut)}</option>
              {#if isSmall || touched === key}
                {#each groups as { title, fields }, order (order)}
                  {#if title}
                    <optgroup label={t(title)}>{@render options(fields)}</optgroup>
                  {:else}
                    {@render options(fields)}
                  {/if}
                {/each}
              {:else if own}
                {@render options([own])}
              {/if}
            </select>
          {/if}
        </td>
        <td>
          {#if unit}
            <UnitChoice
              label="{t(words.unitOf)} {place}"
              {unit}
              {currency}
              doubted={unitDoubt !== undefined}
              onchange={(chosen) => onunit(key, chosen)}
            />
          {/if}
        </td>
        <td>
          <div class="row">
            <Badge tone={TONES[match]}>{t(COLUMN_STATES[match === 'unit' ? 'matched' : match])}</Badge>
            {#if match === 'near'}
              <Button small onclick={() => oncorrect(key, field ?? null)}>{t(words.accept)}</Button>
            {/if}
          </div>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .table tbody :is(th, td) {
    height: 39px;
    padding-block: var(--space-1);
  }

  .field {
    width: 23%;
  }

  .unit {
    width: 150px;
  }

  .match {
    width: 150px;
  }

  .match.roomy {
    width: 215px;
  }

  .heading {
    display: flex;
    gap: var(--space-1);
  }

  .letter {
    flex: none;
    min-width: 24px;
  }

  /* A heading ends in its unit, so it wraps before it is cut. */
  .name {
    max-height: 3lh;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
</style>
