<script lang="ts">
  import type { NumberHabits } from '../../../shared/formats/read-number.ts';
  import { showNumber } from '../../../shared/formats/show-number.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import Button from '../Button.svelte';
  import { meaningsOf } from './number-typing.ts';
  import { words } from './words.ts';

  let { value, habits, onanswer }: { value: string; habits: NumberHabits; onanswer: (value: string) => void } =
    $props();

  const meanings = $derived(meaningsOf(value, habits));

  // With decimals, so that the answers are not as ambiguous as the question.
  function unmistakable(plain: string): string {
    const [whole, decimals = ''] = plain.split('.');
    return showNumber(`${whole}.${decimals.padEnd(2, '0')}`, lang());
  }
</script>

{#if meanings}
  <div class="warning row small" role="group" aria-label={t(words.whichNumber)}>
    {t(words.whichNumber)}
    {#each meanings as meaning (meaning)}
      <Button small onclick={() => onanswer(meaning)}>{unmistakable(meaning)}</Button>
    {/each}
  </div>
{/if}
