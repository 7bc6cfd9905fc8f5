<script lang="ts">
  import type { NumberHabits } from '../../shared/formats/read-number.ts';
  import { showNumber } from '../../shared/formats/show-number.ts';
  import { lang, t } from '../app/language.svelte.ts';
  import Button from '../kit/Button.svelte';
  import { meaningsOf } from './number-typing.ts';
  import { words } from './words.ts';

  let { value, habits, onanswer }: { value: string; habits: NumberHabits; onanswer: (value: string) => void } =
    $props();

  const meanings = $derived(meaningsOf(value, habits));

  // Four decimals or two, never three: the answers must not be as ambiguous as the question.
  function unmistakable(plain: string): string {
    const decimals = plain.split('.')[1]?.length ?? 0;
    return showNumber(plain + (['.00', '0', '', '0'][decimals] ?? ''), lang());
  }
</script>

{#if meanings}
  <div class="row small" role="group" aria-label={t(words.whichNumber)}>
    {t(words.whichNumber)}
    {#each meanings as meaning (meaning)}
      <Button small onclick={() => onanswer(meaning)}>{unmistakable(meaning)}</Button>
    {/each}
  </div>
{/if}

<style>
  div {
    color: var(--warning);
  }
</style>
