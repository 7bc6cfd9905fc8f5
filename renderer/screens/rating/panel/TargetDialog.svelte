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
  import { words } from './words.ts';

  const editor = useEditor();
  const { request, result } = editor.priced.pricing;
  const paths = discretionaryPaths(editor);

  let path = $state(paths.find((other) => editor.text(other) !== '') ?? paths[0] ?? '');
  let premium = $state('');

  const target = new LatestAnswer(async (asked: { path: string; premium: string }) =>
    PLAIN_DECIMAL.test(asked.premium) ? call('pricing.target', { request, ...asked }) : undefined,
  );
  $effect(() => target.ask({ path, premium }));
  const answer = $derived(target.error ? undefined : target.answer);

  const money = (amount: string): string => showMoney(amount, result.currency, lang());

  async function apply(): Promise<void> {
    await target.settled();
    if (!answer || editor.dialog !== 'target') return;
    editor.draft.set(path, answer.nearest.value);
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
  description={t(words.targetHelp)}
  onclose={() => (editor.dialog = undefined)}
  onsubmit={apply}
>
  <Field label={t(words.wanted)}>
    {#snippet aside()}{t(words.nowAt(money(result.premium ?? '0')))}{/snippet}
    {#snippet children(control)}<AmountInput {...control} bind:value={premium} />{/snippet}
  </Field>
  <Field label={t(words.coefficient)}>
    {#snippet children(control)}
      <Select
        {...control}
        bind:value={path}
        options={paths.map((value) => ({ value, label: editor.notices.labelOf(value) }))}
      />
    {/snippet}
  </Field>
  <div class="answer stack" aria-live="polite">
    {#if answer}
      {#if !answer.reachable}<Banner tone="warning"><p>{t(words.outOfReach)}</p></Banner>{/if}
      <table class="table">
        <thead>
          <tr>
            <td></td>
            <th scope="col" class="figure">{t(words.coefficient)}</th>
            <th scope="col" class="figure">{t(words.premium)}</th>
          </tr>
        </thead>
        <tbody>
          {#if answer.reachable}{@render point(t(words.nearest), answer.nearest, true)}{/if}
          {#each ['lowest', 'highest'] as const as end (end)}
            {@render point(t(words[end]), answer[end], !answer.reachable && answer[end].value === answer.nearest.value)}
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
