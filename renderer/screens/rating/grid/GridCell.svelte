<script lang="ts">
  import type { FieldDefinition } from '../../../../shared/tariffs/definition.ts';
  import { rangeInWords } from '../../../../shared/tariffs/range.ts';
  import DateInput from '../../../kit/inputs/DateInput.svelte';
  import DecimalInput from '../../../kit/inputs/DecimalInput.svelte';
  import { lang } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { habitsOf, isLong, isYes } from '../fields/input-kinds.ts';
  import OptionFinder from '../fields/OptionFinder.svelte';
  import TextBox from '../fields/TextBox.svelte';
  import ValueSelect from '../fields/ValueSelect.svelte';
  import ChoicesCell from './ChoicesCell.svelte';

  interface Props {
    path: string;
    input: FieldDefinition;
    /** The id of the grid's list of errors. */
    describedBy: string;
    oncopy: () => void;
  }

  let { path, input, describedBy, oncopy }: Props = $props();

  const editor = useEditor();
  const text = $derived(editor.text(path));
  const error = $derived(editor.notices.errorAt(path));
  const hidden = $derived(editor.isHidden(path));
  const label = $derived(editor.notices.labelOf(path));
  const control = $derived({
    'aria-label': label,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error ? describedBy : undefined,
  });
</script>

<td data-path={path} class:invalid={error} title={error || undefined}>
  {#if hidden}
    <!-- It does not apply to this row. -->
  {:else if input.type === 'choices'}
    <ChoicesCell {path} {input} {label} {oncopy} />
  {:else if input.type === 'choice' && isLong(input)}
    <OptionFinder {path} {input} {...control} />
  {:else if input.type === 'date'}
    <DateInput {...control} value={text} onchange={(typed) => editor.type(path, typed)} />
  {:else if input.type === 'choice' || (input.type === 'number' && input.oneOf)}
    <ValueSelect {path} {input} {...control} />
  {:else if input.type === 'amount' || input.type === 'number'}
    {@const habits = habitsOf(input)}
    {@const range = editor.rangeAt(path)}
    <DecimalInput
      {...control}
      {habits}
      grouped={habits.ambiguousMarks !== undefined}
      asks={false}
      placeholder={range && rangeInWords(range, lang())}
      value={text}
      onchange={(typed) => editor.type(path, typed)}
    />
  {:else if input.type === 'flag'}
    <input
      type="checkbox"
      {...control}
      checked={isYes(editor.value(path))}
      onchange={(event) => editor.draft.set(path, event.currentTarget.checked || undefined)}
    />
  {:else}
    <TextBox {path} {...control} />
  {/if}
</td>

<style>
  td {
    text-align: center;
  }

  td.invalid {
    background: var(--danger-soft);
    box-shadow: inset 0 -2px var(--danger);
  }

  td :global(.input) {
    height: 28px;
    border: 0;
    border-radius: 0;
    background: none;
    text-overflow: ellipsis;
  }

  td :global(:is(input, select).input) {
    display: block;
  }

  td :global(option) {
    background: var(--surface-raised);
  }

  td :global(.input:focus) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
