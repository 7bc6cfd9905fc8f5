<script lang="ts">
  import type { ColumnState, PortfolioPreview } from '../../../shared/portfolios/api.ts';
  import Badge from '../../kit/Badge.svelte';
  import Button from '../../kit/Button.svelte';
  import type { Tone } from '../../kit/types.ts';
  import { t } from '../../services/language.svelte.ts';
  import { work } from './portfolio-work.svelte.ts';
  import { COLUMN_STATES, FIELD_PARTS, words } from './words.ts';

  const TONES: Partial<Record<ColumnState, Tone>> = { matched: 'success', near: 'warning', duplicate: 'danger' };

  let { preview }: { preview: PortfolioPreview } = $props();

  /** Only a list that has been touched gets all its options: 200 objects make 800 lists of 1,600. */
  let touched = $state<number>();
  const isSmall = $derived(preview.columns.length * preview.fields.length < 10_000);
  const byKey = $derived(new Map(preview.fields.map((field) => [field.key, field])));
  const parts = $derived(
    Object.entries(FIELD_PARTS)
      .map(([id, title]) => ({ id, title, fields: preview.fields.filter(({ part }) => part === id) }))
      .filter(({ fields }) => fields.length > 0),
  );
</script>

<table class="table fixed">
  <thead>
    <tr>
      <th scope="col">{t(words.column)}</th>
      <th scope="col">{t(words.samples)}</th>
      <th scope="col" class="field">{t(words.field)}</th>
      <th scope="col" class="match">{t(words.match)}</th>
    </tr>
  </thead>
  <tbody>
    {#each preview.columns as { index, letter, name, samples, state: match, field } (index)}
      {@const own = byKey.get(field ?? '')}
      <tr>
        <th scope="row" class="truncate" title={name}>
          <span class="letter muted">{letter}</span>
          <span class:muted={!name}>{name || t(words.unnamed)}</span>
        </th>
        <td class="truncate muted">{samples.map(t).join(' · ')}</td>
        <td>
          {#if match !== 'result'}
            <select
              class="input"
              aria-label="{t(words.fieldFor)} {letter}"
              value={field ?? ''}
              onfocus={() => (touched = index)}
              onpointerdown={() => (touched = index)}
              onchange={({ currentTarget }) => work.correct(index, currentTarget.value || null)}
            >
              <option value="">{t(words.leaveOut)}</option>
              {#if isSmall || touched === index}
                {#each parts as { id, title, fields } (id)}
                  <optgroup label={t(title)}>
                    {#each fields as { key, label } (key)}<option value={key}>{t(label)}</option>{/each}
                  </optgroup>
                {/each}
              {:else if own}
                <option value={own.key}>{t(own.label)}</option>
              {/if}
            </select>
          {/if}
        </td>
        <td>
          <div class="row">
            <Badge tone={TONES[match]}>{t(COLUMN_STATES[match])}</Badge>
            {#if match === 'near' && field}
              <Button small onclick={() => work.correct(index, field)}>{t(words.accept)}</Button>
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
    width: 28%;
  }

  .match {
    width: 205px;
  }

  .letter {
    display: inline-block;
    min-width: 24px;
  }
</style>
