<script lang="ts">
  import { untrack } from 'svelte';
  import type { FileRef } from '../../../../shared/api/method.ts';
  import { today } from '../../../../shared/formats/date.ts';
  import { rangeInWords } from '../../../../shared/tariffs/range.ts';
  import type { Confirmation, RulingInEdition, UnconfirmedRuling } from '../../../../shared/tariffs/rulings.ts';
  import Dialog from '../../../kit/Dialog.svelte';
  import FailureBanner from '../../../kit/FailureBanner.svelte';
  import Field from '../../../kit/Field.svelte';
  import DateInput from '../../../kit/inputs/DateInput.svelte';
  import DecimalInput from '../../../kit/inputs/DecimalInput.svelte';
  import TextField from '../../../kit/TextField.svelte';
  import { Action } from '../../../services/action.svelte.ts';
  import { call } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    ruling: UnconfirmedRuling;
    edition: RulingInEdition;
    /** One order often decides a ruling for several products, so what was last typed is offered again. */
    last?: Confirmation;
    onmade: (file: FileRef, confirmation: Confirmation) => unknown;
    onclose: () => unknown;
  }

  let { ruling, edition, last, onmade, onclose }: Props = $props();

  const typed = $state(
    untrack(() => {
      const again = last?.ruling === ruling.id ? last : undefined;
      return {
        ruling: ruling.id,
        title: last?.title ?? '',
        titleInEnglish: last?.titleInEnglish ?? '',
        number: last?.number ?? '',
        date: last?.date ?? '',
        effectiveFrom: edition.effectiveFrom ?? again?.effectiveFrom ?? today(),
        values: Object.fromEntries(edition.values.map(({ id, value }) => [id, value])),
      };
    }),
  );
  const making = new Action();
  const errorAt = (path: string): string | undefined =>
    making.failure?.path === path ? t(making.failure.text) : undefined;
  const isAtField = $derived(/^(title|date|effectiveFrom|values\..+)$/.test(making.failure?.path ?? ''));

  async function make(): Promise<void> {
    const confirmation = $state.snapshot(typed);
    await making.run(async () => {
      const file = await call('tariffBook.confirmRuling', { fingerprint: edition.fingerprint, confirmation });
      await onmade(file, confirmation);
    });
  }
</script>

<Dialog
  title={t(ruling.title)}
  description={[edition.productTitle, edition.source].flatMap((text) => (text ? t(text) : [])).join(' · ')}
  verb={t(words.toReview)}
  busy={making.busy}
  onsubmit={make}
  {onclose}
>
  <p>{t(ruling.text)}</p>
  {#each edition.values as { id, label, range } (id)}
    <Field
      label={t(label)}
      help={t(words.valueHelp(range ? rangeInWords(range, lang()) : ''))}
      error={errorAt(`values.${id}`)}
    >
      {#snippet children(control)}
        <div class="pair">
          <DecimalInput {...control} value={typed.values[id] ?? ''} onchange={(value) => (typed.values[id] = value)} />
        </div>
      {/snippet}
    </Field>
  {:else}
    <p class="muted small">{t(words.noValue)}</p>
  {/each}
  <TextField
    label={t(words.document)}
    help={t(words.documentHelp)}
    maxlength={300}
    error={errorAt('title')}
    bind:value={typed.title}
  />
  <TextField label={t(words.inEnglish)} optional maxlength={300} bind:value={typed.titleInEnglish} />
  <div class="pair">
    <TextField label={t(words.number)} optional maxlength={60} bind:value={typed.number} />
    <Field label={t(words.date)} error={errorAt('date')}>
      {#snippet children(control)}<DateInput {...control} bind:value={typed.date} />{/snippet}
    </Field>
  </div>
  <Field label={t(words.effectiveFrom)} help={t(words.namingHelp)} error={errorAt('effectiveFrom')}>
    {#snippet children(control)}
      <div class="pair"><DateInput {...control} bind:value={typed.effectiveFrom} /></div>
    {/snippet}
  </Field>
  <FailureBanner failure={isAtField ? undefined : making.failure} />
</Dialog>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-3);
  }
</style>
