<script lang="ts">
  import { reasonPath } from '../../../../shared/rating/request-paths.ts';
  import type { FieldDefinition } from '../../../../shared/tariffs/definition.ts';
  import { showFigure } from '../../../parts/rating/show-figure.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import DateBox from '../sections/DateBox.svelte';
  import FieldRow from './FieldRow.svelte';
  import { chosenIn, isLong, isYes } from './input-kinds.ts';
  import NumberField from './NumberField.svelte';
  import OptionFinder from './OptionFinder.svelte';
  import OptionList from './OptionList.svelte';
  import ReasonBox from './ReasonBox.svelte';
  import TextBox from './TextBox.svelte';
  import ValueSelect from './ValueSelect.svelte';
  import { words } from './words.ts';

  let { path, input }: { path: string; input: FieldDefinition } = $props();

  const editor = useEditor();
  const searched = $derived(input.type === 'choice' && isLong(input));
  const hidden = $derived(editor.isHidden(path));
</script>

{#if !hidden}
  <FieldRow
    {path}
    label={t(input.label)}
    help={input.help && t(input.help)}
    source={input.source && t(input.source)}
    group={input.type === 'choice' && !searched ? 'radiogroup' : input.type === 'choices' ? 'group' : undefined}
  >
    {#snippet children(control)}
      {#if input.type === 'number' && input.oneOf}
        <div class="listed"><ValueSelect {path} {input} {...control} /></div>
      {:else if input.type === 'amount' || input.type === 'number'}
        <NumberField {path} {input} {control} />
      {:else if input.type === 'text'}
        <TextBox {path} {...control} />
      {:else if input.type === 'date'}
        <DateBox {path} {...control} />
      {:else if input.type === 'choice' && searched}
        {@const figure = editor.optionAt(path, chosenIn(editor.value(path), input)[0] ?? '')?.figure}
        <div class="searched row">
          <span class="grow"><OptionFinder {path} {input} {...control} /></span>
          {#if figure}<span class="figure">{showFigure({ value: figure }, input.figureUnit, lang())}</span>{/if}
        </div>
      {:else if input.type === 'flag'}
        {@const figure = editor.optionAt(path, 'yes')?.figure}
        <div class="flag row">
          <input
            type="checkbox"
            {...control}
            checked={isYes(editor.value(path))}
            onchange={(event) => editor.draft.set(path, event.currentTarget.checked || undefined)}
          />
          {#if figure}<span class="figure muted">{showFigure({ value: figure }, input.figureUnit, lang())}</span>{/if}
        </div>
      {:else}
        <OptionList {path} {input} />
      {/if}
      {#if input.type !== 'amount' && (input.type !== 'number' || input.oneOf)}
        <ReasonBox
          path={reasonPath(path)}
          label={t(words.reasonFor(t(input.label)))}
          placeholder={t(words.reason)}
          offered={false}
        />
      {/if}
    {/snippet}
  </FieldRow>
{/if}

<style>
  .listed {
    width: 184px;
  }

  .searched {
    max-width: 640px;
  }

  .flag {
    height: var(--control);
    padding-left: var(--space-2);
  }
</style>
