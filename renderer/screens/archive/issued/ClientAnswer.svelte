<script lang="ts">
  import {
    OUTCOME_LIMITS,
    type ArchivedQuote,
    type OutcomeDetails,
    type RecordedOutcome,
  } from '../../../../shared/archive/api.ts';
  import { DETAIL_WORDS, mayBeAccepted, OUTCOME_WORDS } from '../../../../shared/archive/words.ts';
  import { today } from '../../../../shared/formats/date.ts';
  import Banner from '../../../kit/Banner.svelte';
  import { confirm } from '../../../kit/confirm.svelte.ts';
  import Segmented from '../../../kit/Segmented.svelte';
  import TextField from '../../../kit/TextField.svelte';
  import { call } from '../../../services/api.ts';
  import { onCommand } from '../../../services/commands.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { showFailure, toast } from '../../../services/toasts.svelte.ts';
  import { words } from './words.ts';

  let { archived, onchange }: { archived: ArchivedQuote; onchange: () => Promise<void> } = $props();

  const { row, details, versions } = $derived(archived);
  const recorded: RecordedOutcome = $derived(row.outcome === 'expired' ? 'open' : row.outcome);
  const lacksApproval = $derived(!mayBeAccepted(row.status));
  const rival = $derived(versions.findLast(({ number, outcome }) => outcome === 'accepted' && number !== row.number));
  const outcomes: { value: RecordedOutcome; label: string; disabled?: boolean }[] = $derived([
    { value: 'open', label: t(row.validUntil < today() ? OUTCOME_WORDS.expired : OUTCOME_WORDS.open) },
    { value: 'accepted', label: t(OUTCOME_WORDS.accepted), disabled: lacksApproval && recorded !== 'accepted' },
    { value: 'declined', label: t(OUTCOME_WORDS.declined) },
  ]);
  /** The latest click, until the archive has answered it. */
  let pending: { chosen: RecordedOutcome } | undefined = $state.raw();

  const detail: keyof OutcomeDetails = $derived(recorded === 'accepted' ? 'policy' : 'reason');
  const stored = $derived(details[detail] ?? '');
  let typed = $derived(stored);
  let earlier = Promise.resolve();

  $effect(() => onCommand('save-work', () => void saveDetail()));

  // In turn, since leaving the field and choosing another outcome are one click. Read back even after a failure, so
  // that the switch never shows what the archive does not hold.
  function record(chosen: RecordedOutcome, given: OutcomeDetails = {}): Promise<void> {
    const order = { number: row.number, outcome: chosen, ...given };
    const note = async (): Promise<void> => {
      const { remarks } = await call('archive.setOutcome', order).finally(onchange);
      for (const { code, text } of remarks) if (code !== 'acceptance-moved') toast(t(text), { tone: 'warning' });
    };
    return (earlier = earlier.then(note).catch(showFailure));
  }

  async function choose(chosen: RecordedOutcome): Promise<void> {
    const click = (pending = { chosen });
    const moves = chosen === 'accepted' && rival;
    const question = moves && {
      title: t(words.moveQuestion),
      message: t(words.moves(moves.number)),
      action: t(words.move),
    };
    if (!question || (await confirm(question))) await record(chosen);
    if (pending === click) pending = undefined;
  }

  async function saveDetail(): Promise<void> {
    if (recorded !== 'open' && typed.trim() !== stored) await record(recorded, { [detail]: typed });
  }
</script>

<div class="outcome stack">
  <span class="muted">{t(words.outcome)}</span>
  <Segmented label={t(words.outcome)} options={outcomes} bind:value={() => pending?.chosen ?? recorded, choose} />
  {#if lacksApproval && recorded !== 'accepted' && row.status !== 'replaced'}
    <p class="muted small">{t(words.acceptOnceApproved)}</p>
  {/if}
</div>
{#if recorded !== 'open'}
  <TextField
    optional
    label={t(DETAIL_WORDS[detail])}
    maxlength={OUTCOME_LIMITS[detail]}
    bind:value={typed}
    onchange={saveDetail}
  />
  {#if detail === 'policy' && details.reason}<p class="muted small anywhere">{details.reason}</p>{/if}
{/if}
{#if recorded === 'accepted' && lacksApproval}<Banner tone="warning">{t(words.notApprovedYet)}</Banner>{/if}
{#if recorded === 'accepted' && rival}<Banner tone="warning">{t(words.alsoAccepted(rival.number))}</Banner>{/if}

<style>
  .outcome {
    --gap: 6px;
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
