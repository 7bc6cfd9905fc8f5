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
    column: number;
    /** It is one of several cells that are selected. */
    selected: boolean;
    oncopy: () => void;
    /** Gives a way to take back what is about to be changed. */
    checkpoint: () => () => void;
  }

  let { path, input, describedBy, column, selected, oncopy, checkpoint }: Props = $props();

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

<!-- With no field in it, the cell itself takes the focus, so that arrows can pass through. -->
<td
  role="gridcell"
  data-path={path}
  data-column={column}
  tabindex={hidden ? -1 : undefined}
  aria-selected={selected}
  class:invalid={error}
  title={error || undefined}
>
  {#if hidden}
    <!-- It does not apply to this row. -->
  {:else if input.type === 'choices'}
    <ChoicesCell {path} {input} {label} {oncopy} {checkpoint} />
  {:else if input.type === 'choice' && isLong(input)}
    <OptionFinder {path} {input} {...control} />
  {:else if input.type === 'date'}
    <DateInput {...control} value={text} onchange={(typed) => editor.type(path, typed)} />
  {:else if input.type === 'choice' || (input.type === 'number' && input.oneOf)}
    <ValueSelect {path} {input} {...control} />
  {:else if input.type === 'amount' || input.type === 'number'}
    {@const habits = habitsOf(input, editor.currency)}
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
    padding: 0;
    text-align: center;
    cursor: cell;
  }

  td.invalid {
    background: var(--danger-soft);
    box-shadow: inset 0 -2px var(--danger);
  }

  td[aria-selected='true'] {
    background: color-mix(in srgb, var(--accent) 16%, var(--surface));
  }

  td :global(.input) {
    height: 28px;
    border: 0;
    border-radius: 0;
    background: none;
    text-overflow: ellipsis;
    cursor: inherit;
  }

  td :global(:is(input, select).input) {
    display: block;
  }

  td :global(option) {
    background: var(--surface-raised);
  }

  td:focus,
  td :global(.input:focus) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  /* A cell that is not being typed in shows no caret, and not that its text is selected. */
  :global([data-mode='ready']) td :global(input) {
    caret-color: transparent;
  }

  :global([data-mode='ready']) td :global(input::selection) {
    background: transparent;
    color: inherit;
  }

  :global([data-mode]:not([data-mode='ready'])) td :global(input:focus) {
    cursor: text;
  }

  @media (forced-colors: active) {
    td[aria-selected='true'] {
      outline: 2px dashed Highlight;
      outline-offset: -2px;
    }
  }
</style>
