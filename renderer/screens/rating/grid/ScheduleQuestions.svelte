<script lang="ts">
  import { showNumber } from '../../../../shared/formats/show-number.ts';
  import Banner from '../../../kit/Banner.svelte';
  import Button from '../../../kit/Button.svelte';
  import { lang, t } from '../../../services/language.svelte.ts';
  import type { ScheduleIntake } from './schedule-intake.svelte.ts';
  import WordMeaning from './WordMeaning.svelte';
  import { words } from './words.ts';

  const MOST_WORDS = 30;

  let { intake }: { intake: ScheduleIntake } = $props();

  const { preview } = $derived(intake.shown);
  const answered = $derived(preview.words.filter(({ answer }) => answer !== undefined).length);
  const take = (rows: number[], taken: boolean): Promise<void> =>
    intake.answer('rows', Object.fromEntries(rows.map((row) => [row, taken])));
</script>

{#each preview.questions.filter(({ kind }) => kind !== 'word') as question, place (place)}
  <Banner tone="warning">
    <p>{t(question.text)}{question.kind === 'column' || question.kind === 'unit' ? ` ${t(words.chooseBelow)}` : ''}</p>
    {#snippet actions()}
      {#if question.kind === 'rows'}
        <Button small onclick={() => take(question.rows, false)}>{t(words.leaveOut)}</Button>
        <Button small onclick={() => take(question.rows, true)}>{t(words.take)}</Button>
      {:else if question.kind === 'mark'}
        {#each question.meanings as { decimalMark, value } (decimalMark)}
          <Button small onclick={() => intake.choose({ decimalMark })}>
            {showNumber(value, lang())} — {t(value === question.meanings[0]?.value ? words.thousands : words.decimals)}
          </Button>
        {/each}
      {:else if question.kind === 'currency'}
        <Button small onclick={() => intake.priceIn(question.currency)}>{t(words.priceIn(question.currency))}</Button>
      {:else if question.kind === 'total'}
        <Button small onclick={() => intake.choose({ ignoresTotal: true })}>{t(words.trustRows)}</Button>
      {:else if question.kind === 'sheet' && preview.sheet}
        {@const sheet = preview.sheet}
        <Button small onclick={() => intake.choose({ sheet })}>{t(words.readSheet(sheet))}</Button>
      {/if}
    {/snippet}
  </Banner>
{/each}

{#if preview.words.length > 0}
  <Banner tone={answered < preview.words.length ? 'warning' : 'success'}>
    <p>{t(words.unknownWords)}</p>
    <div class="words">
      {#each preview.words.slice(0, answered + MOST_WORDS) as word (word.key)}
        <WordMeaning {word} onanswer={(answer) => intake.answer('words', { [word.key]: answer })} />
      {/each}
    </div>
  </Banner>
{/if}

<style>
  .words {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
    align-items: start;
    gap: var(--space-2) var(--space-3);
    margin-top: var(--space-2);
  }
</style>
