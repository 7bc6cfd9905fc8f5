<script lang="ts">
  import { currencySign } from '../../../../shared/formats/currency.ts';
  import { reasonPath } from '../../../../shared/rating/request-paths.ts';
  import type { AmountInput, NumberInput } from '../../../../shared/tariffs/definition.ts';
  import { rangeInWords } from '../../../../shared/tariffs/range.ts';
  import DecimalInput from '../../../kit/inputs/DecimalInput.svelte';
  import { showValue } from '../../../kit/inputs/number-typing.ts';
  import NumberQuestion from '../../../kit/inputs/NumberQuestion.svelte';
  import type { Control } from '../../../kit/types.ts';
  import { unitAfter } from '../../../parts/rating/show-figure.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { habitsOf, isDiscretionary } from './input-kinds.ts';
  import ReasonBox from './ReasonBox.svelte';
  import { words } from './words.ts';

  let { path, input, control }: { path: string; input: AmountInput | NumberInput; control: Control } = $props();

  /** A coefficient found for a target premium may be long, and its box grows to show it. */
  const MAX_SHOWN = 24;

  const editor = useEditor();
  const value = $derived(editor.text(path));
  const number = $derived(input.type === 'number' ? input : undefined);
  const isMoney = $derived(!number || number.unit === 'amount');
  const habits = $derived(habitsOf(input, editor.currency));
  const unit = $derived(
    isMoney ? currencySign(editor.currency, lang()) : unitAfter(value || '5', number?.unit, lang()),
  );
  const range = $derived(editor.rangeAt(path) ?? number?.range);
  const labelHasUnit = $derived(
    number !== undefined && t(input.label).endsWith(` ${unitAfter('5', number.unit, lang())}`),
  );
  // An empty coefficient has nothing to justify, so Tab runs straight down a long list of them.
  const takesReason = $derived(isDiscretionary(input) && value !== '');

  function answer(meant: string): void {
    editor.draft.set(path, meant);
    document.getElementById(control.id)?.focus();
  }
</script>

<div class="entry-line">
  <span class="box" class:amount={isMoney} style:--digits={Math.min(value.length, MAX_SHOWN)}>
    <DecimalInput
      {...control}
      aria-describedby="{control.id}-hint {control['aria-describedby']}"
      grouped={habits.ambiguousMarks !== undefined}
      asks={false}
      {habits}
      {value}
      placeholder={showValue(number?.default ?? '', lang())}
      onchange={(typed) => editor.type(path, typed)}
    />
  </span>
  <span id="{control.id}-hint" class="hint muted small">
    {[!labelHasUnit && unit, range && rangeInWords(range, lang())].filter(Boolean).join(' · ')}
  </span>
  <ReasonBox
    path={reasonPath(path)}
    label={t(words.reasonFor(t(input.label)))}
    placeholder={t(words.reason)}
    offered={takesReason}
  />
  <NumberQuestion {value} {habits} onanswer={answer} />
</div>

<style>
  .box {
    width: max(84px, var(--digits) * 1ch + 20px);
  }

  .amount {
    width: 184px;
  }

  .hint {
    min-width: 92px;
    line-height: var(--control);
  }
</style>
