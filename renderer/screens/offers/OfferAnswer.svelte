<script lang="ts">
  import { OUTCOME_LIMITS, type RecordedOutcome } from '../../../shared/archive/api.ts';
  import { DETAIL_WORDS } from '../../../shared/archive/words.ts';
  import type { ArchivedOffer } from '../../../shared/offers/api.ts';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { showAnswer } from '../../parts/offers/show-answer.ts';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { toast } from '../../services/toasts.svelte.ts';
  import { words } from './words.ts';

  let { archived, onchange }: { archived: ArchivedOffer; onchange: () => Promise<void> } = $props();

  interface Answer {
    outcome: RecordedOutcome;
    taken?: number;
  }

  const name = $props.id();
  const { offer, rows } = $derived(archived);
  const answers: Answer[] = $derived([
    { outcome: 'open' },
    ...offer.options.map((_, place) => ({ outcome: 'accepted' as const, taken: place + 1 })),
    { outcome: 'declined' },
  ]);
  const recorded = $derived(
    answers.find(({ outcome, taken }) => outcome === archived.outcome && taken === archived.taken) ?? answers[0],
  );
  // Recorded by a button: the arrow keys pass over options that the client never took.
  let chosen = $derived(recorded);

  // The policy's number and the reason are kept with the quotes.
  const details = new Remote(async (row = rows[(archived.taken ?? 1) - 1]) =>
    row ? (await call('archive.quote', { number: row.number, lang: offer.lang })).details : {},
  );
  const detail = $derived(chosen?.outcome === 'accepted' ? 'policy' : 'reason');
  const stored = $derived((chosen === recorded && details.value?.[detail]) || '');
  let typed = $derived.by(() => (void chosen, stored));
  const recording = new Action();

  async function record(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!chosen) return;
    const { outcome, taken: option } = chosen;
    const given = outcome === 'open' || typed === stored ? {} : { [detail]: typed };
    const noted = await recording.run(() => call('offers.answer', { number: offer.number, outcome, option, ...given }));
    if (!noted) return;
    toast(t(words.recorded));
    for (const { text } of noted.remarks) toast(t(text), { tone: 'warning' });
    await onchange();
  }
</script>

<Card title={t(words.answer)}>
  <form class="stack" onsubmit={record}>
    <div role="radiogroup" aria-label={t(words.answer)}>
      {#each answers as answer, place (place)}
        <label class="row">
          <input type="radio" {name} checked={answer === chosen} onchange={() => (chosen = answer)} />
          {t(showAnswer({ offer, ...answer }))}
        </label>
      {/each}
    </div>
    {#if chosen?.outcome !== 'open'}
      <TextField optional label={t(DETAIL_WORDS[detail])} maxlength={OUTCOME_LIMITS[detail]} bind:value={typed} />
    {/if}
    <FailureBanner failure={recording.failure} />
    <Button
      type="submit"
      variant={chosen === recorded && typed === stored ? 'secondary' : 'primary'}
      busy={recording.busy}
    >
      {t(words.record)}
    </Button>
  </form>
</Card>

<style>
  label {
    padding-block: 2px;
  }
</style>
