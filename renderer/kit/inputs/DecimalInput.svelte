<script lang="ts">
  import { MAX_NUMBER_LENGTH, type NumberHabits } from '../../../shared/formats/read-number.ts';
  import { lang } from '../../services/language.svelte.ts';
  import { retype, startTyping, understood, valueOfTyping, type Typing } from './number-typing.ts';
  import NumberQuestion from './NumberQuestion.svelte';
  import type { ValueProps } from './types.ts';
  import Understood from './Understood.svelte';

  interface Props extends ValueProps {
    /** Sets off thousands as they are typed. */
    grouped?: boolean;
    habits?: NumberHabits;
    /** False where the owner shows the `NumberQuestion` elsewhere. */
    asks?: boolean;
  }

  let { value = $bindable(), onchange, invalid, grouped = false, habits = {}, asks = true, ...rest }: Props = $props();

  let field = $state.raw() as HTMLInputElement;
  let typed = $state.raw<Typing & { value: string }>();
  // What was typed stays as it is until the field is left, or the value is changed from outside.
  const shown = $derived(typed?.value === value ? typed : startTyping(value, lang()));
  const echo = $derived(shown === typed ? understood(shown.text, value, lang()) : undefined);

  function change(next: string): void {
    if (next === value) return;
    value = next;
    onchange?.(next);
  }

  function input(event: Event): void {
    const { data, inputType = '' } = event as InputEvent;
    const caret = field.selectionEnd ?? field.value.length;
    // Without a report of what was inserted, as after a drop, all of the text is taken as the user's own.
    const known = inputType.startsWith('delete') || (data && field.value.slice(0, caret).endsWith(data));
    const before = known ? shown : { ...shown, ownCommas: false };
    const next = retype(before, { text: field.value, caret, inserted: data ?? '', inputType }, lang(), grouped);
    if (next.text !== field.value) {
      field.value = next.text;
      field.setSelectionRange(next.caret, next.caret);
    }
    typed = { ...next, value: valueOfTyping(next, habits) };
    change(typed.value);
  }

  // A browser would join several cells with spaces, and `100` over `200` would pass for 100 200.
  function paste(event: ClipboardEvent): void {
    const cells =
      event.clipboardData
        ?.getData('text/plain')
        .trim()
        .split(/\s*[\t\r\n]\s*/) ?? [];
    if (event.defaultPrevented || cells.length < 2) return;
    event.preventDefault();
    change(cells.join('; ').slice(0, MAX_NUMBER_LENGTH));
  }

  function answer(meant: string): void {
    change(meant);
    field.focus();
  }
</script>

<input
  type="text"
  inputmode="decimal"
  autocomplete="off"
  spellcheck="false"
  aria-invalid={invalid || undefined}
  {...rest}
  class={['input figure', rest.class]}
  bind:this={field}
  value={shown.text}
  oninput={input}
  onpaste={paste}
  onblur={(event) => {
    typed = undefined;
    rest.onblur?.(event);
  }}
/>
{#if echo}<Understood {field} text={echo} />{/if}
{#if asks}<NumberQuestion {value} {habits} onanswer={answer} />{/if}

<style>
  input {
    text-align: right;
  }
</style>
