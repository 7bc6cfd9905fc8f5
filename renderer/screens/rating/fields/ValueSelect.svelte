<script lang="ts">
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import type { ChoiceInput, NumberInput } from '../../../../shared/tariffs/definition.ts';
  import { excerpt } from '../../../../shared/wording/text.ts';
  import { showFigure } from '../../../parts/rating/show-figure.ts';
  import { inOrder } from '../../../parts/rating/table-keys.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';

  interface Props extends HTMLSelectAttributes {
    path: string;
    /** A choice, or a number that must be one of a table's keys. */
    input: ChoiceInput | NumberInput;
  }

  let { path, input, ...rest }: Props = $props();

  const editor = useEditor();
  const table = $derived(input.type === 'number' ? editor.definition.tables?.[input.oneOf ?? ''] : undefined);
  const keys = $derived(input.type === 'number' ? inOrder(Object.keys(table?.rows ?? {})) : Object.keys(input.options));
  const value = $derived(editor.text(path) || (input.default ?? ''));

  function labelOf(key: string): string {
    const option = input.type === 'number' ? undefined : input.options[key];
    const name = option ? t(option.label) : showFigure({ value: key }, (input as NumberInput).unit, lang());
    const figure = editor.optionAt(path, key)?.figure;
    const unit = input.type === 'number' ? table?.unit : input.figureUnit;
    if (figure === undefined) return name;
    return `${name} (${unit === 'coefficient' ? '× ' : ''}${showFigure({ value: figure }, unit, lang())})`;
  }
</script>

<select {...rest} class="input" bind:value={() => value, (key) => editor.draft.set(path, key)}>
  {#if !input.default}<option value="">—</option>{/if}
  {#if value && !keys.includes(value)}<option {value}>{excerpt(value)}</option>{/if}
  {#each keys as key (key)}
    {@const label = labelOf(key)}
    <option value={key} disabled={editor.optionAt(path, key)?.unavailable && key !== value}>{label}</option>
  {/each}
</select>
