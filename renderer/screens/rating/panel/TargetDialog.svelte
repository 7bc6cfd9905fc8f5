<script lang="ts">
  import { showMoney, showNumber } from '../../../../shared/formats/show-number.ts';
  import type { TargetPoint } from '../../../../shared/rating/api.ts';
  import { PLAIN_DECIMAL } from '../../../../shared/tariffs/range.ts';
  import Badge from '../../../kit/Badge.svelte';
  import Banner from '../../../kit/Banner.svelte';
  import Button from '../../../kit/Button.svelte';
  import Dialog from '../../../kit/Dialog.svelte';
  import FailureBanner from '../../../kit/FailureBanner.svelte';
  import Field from '../../../kit/Field.svelte';
  import AmountInput from '../../../kit/inputs/AmountInput.svelte';
  import Select from '../../../kit/Select.svelte';
  import { call, failureOf } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { LatestAnswer } from '../draft/latest-answer.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { discretionaryPaths } from './discretionary.ts';
  import { targetWords, WHY_MISSED } from './target-words.ts';
  import { words } from './words.ts';

  const editor = useEditor();
  const { request, result } = editor.priced.pricing;
  const paths = discretionaryPaths(editor);

  // A coefficient that is already in use is the likeliest to be meant.
  const [likeliest = '', ...others] = [true, false].flatMap((filled) =>
    paths.filter((other) => (editor.text(other) !== '') === filled),
  );
  const habits = { ambiguousMarks: ',.', currency: result.currency } as const;

  /** Until the underwriter chooses one, whichever gives the premium is taken. */
  let chosen = $state<string>();
  let premium = $state('');
  /** Half-typed words are no fault, so a text that is not a number is explained only once it is submitted. */
  let submitted = $state('');
  const wanted = $derived(PLAIN_DECIMAL.test(premium) || premium === submitted ? premium : '');

  const target = new LatestAnswer(async (asked: { path: string; premium: string; others?: string[] }) =>
    asked.premium === '' ? undefined : call('pricing.target', { request, ...asked }),
  );
  $effect(() => target.ask(chosen ? { path: chosen, premium: wanted } : { path: likeliest, premium: wanted, others }));
  const answer = $derived(target.error ? undefined : target.answer);

  const money = (amount: string): string => showMoney(amount, result.currency, lang());

  async function apply(): Promise<void> {
    submitted = premium;
    await target.settled();
    if (!answer || editor.dialog !== 'target') return;
    const { path, nearest } = answer;
    editor.draft.set(path, nearest.value);
    editor.closeDialogAt(path);
  }
</script>

{#snippet point(name: string, { value, premium: reached, status }: TargetPoint, main = false)}
  <tr class:main>
    <th scope="row">
      {name}
      {#if status === 'referred'}<Badge tone="warning">{t(words.referred)}</Badge>{/if}
    </th>
    <td class="figure">{showNumber(value, lang())}</td>
    <td class="figure">{money(reached)}</td>
  </tr>
{/snippet}

<Dialog
  title={t(words.targetTitle)}
  description={t(targetWords.help)}
  onclose={() => (editor.dialog = undefined)}
  onsubmit={apply}
>
  <Field label={t(words.wanted)}>
    {#snippet aside()}{t(words.nowAt(money(result.premium ?? '0')))}{/snippet}
    {#snippet children(control)}<AmountInput {...control} {habits} bind:value={premium} />{/snippet}
  </Field>
  <Field label={t(words.coefficient)}>
    {#snippet children(control)}
      <Select
        {...control}
        bind:value={() => chosen ?? answer?.path ?? likeliest, (path) => (chosen = path)}
        options={paths.map((value) => ({ value, label: editor.notices.labelOf(value) }))}
      />
    {/snippet}
  </Field>
  <div class="answer stack" aria-live="polite">
    {#if answer}
      {#if answer.miss}
        <Banner tone="warning">
          <p>
            {t(WHY_MISSED[answer.miss](money(answer.nearest.premium)))}
            {#if !chosen && others.length > 0 && !answer.untried}{t(targetWords.noneCan)}{/if}
          </p>
        </Banner>
      {/if}
      <table class="table">
        <thead>
          <tr>
            <td></td>
            <th scope="col" class="figure">{t(words.coefficient)}</th>
            <th scope="col" class="figure">{t(words.premium)}</th>
          </tr>
        </thead>
        <tbody>
          {#if answer.reachable}{@render point(
              t(answer.miss ? words.nearest : targetWords.exact),
              answer.nearest,
              true,
            )}{/if}
          {#each ['lowest', 'highest'] as const as end (end)}
            {@render point(
              t(words[end]),
              answer[end],
              !answer.reachable && answer.miss !== 'no-effect' && answer[end].premium === answer.nearest.premium,
            )}
          {/each}
        </tbody>
      </table>
    {:else if target.error}
      <FailureBanner failure={failureOf(target.error)} />
    {/if}
  </div>
  {#snippet actions()}
    <Button onclick={() => (editor.dialog = undefined)}>{t(words.cancel)}</Button>
    <Button type="submit" variant="primary" disabled={premium === ''}>
      {t(words.apply)}{#if answer}&nbsp;{showNumber(answer.nearest.value, lang())}{/if}
    </Button>
  {/snippet}
</Dialog>

<style>
  .answer {
    min-height: 128px;
  }

  .table thead :is(th, td) {
    background: none;
  }

  .table :is(th, td):is(:first-child, :last-child) {
    padding-inline: var(--space-2);
  }

  .main {
    background: var(--accent-soft);
  }

  .table .main td {
    font-weight: 600;
  }
</style>
