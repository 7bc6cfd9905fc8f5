<script lang="ts">
  import type { UnknownWord } from '../../../../shared/schedules/api.ts';
  import Field from '../../../kit/Field.svelte';
  import Select from '../../../kit/Select.svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { words } from './words.ts';

  /** No option has this id. */
  const UNANSWERED = '?';

  let { word, onanswer }: { word: UnknownWord; onanswer: (answer: string) => unknown } = $props();

  const chosen = $derived(word.answer?.split(',').filter(Boolean) ?? []);
  // “All risks” stands for several perils, so there is always a list for one more.
  const further = $derived(word.many ? chosen.slice(0, word.options.length - 1).map((_, place) => place + 1) : []);

  const offeredAt = (place: number): { value: string; label: string }[] =>
    word.options
      .filter(({ id }) => id === chosen[place] || !chosen.includes(id))
      .map(({ id, label }) => ({ value: id, label: t(label) }));
  const choose = (place: number, id: string): unknown =>
    onanswer(chosen.toSpliced(place, 1, id).filter(Boolean).join());
</script>

<div>
  <Field label={t(words.meaningOf(word.word, word.cell, word.count))}>
    {#snippet children(control)}
      <Select
        {...control}
        data-unanswered={word.answer === undefined || undefined}
        value={word.answer === undefined ? UNANSWERED : (chosen[0] ?? '')}
        options={[
          { value: UNANSWERED, label: t(words.choose), disabled: true },
          ...offeredAt(0),
          { value: '', label: t(words.skipWord) },
        ]}
        onchange={(id) => choose(0, id)}
      />
    {/snippet}
  </Field>
  {#each further as place (place)}
    <Select
      aria-label={t(words.furtherMeaning(word.word, place + 1))}
      value={chosen[place] ?? ''}
      options={[{ value: '', label: t(chosen[place] ? words.dropMeaning : words.addMeaning) }, ...offeredAt(place)]}
      onchange={(id) => choose(place, id)}
    />
  {/each}
</div>

<style>
  div {
    display: grid;
    gap: var(--space-1);
  }
</style>
