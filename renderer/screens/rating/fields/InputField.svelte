<script lang="ts">
  import { reasonPath } from '../../../../shared/rating/request-paths.ts';
  import type { FieldDefinition } from '../../../../shared/tariffs/definition.ts';
  import { showFigure } from '../../../parts/rating/show-figure.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import DateBox from '../sections/DateBox.svelte';
  import type { FieldWidth } from './field-widths.ts';
  import FieldRow from './FieldRow.svelte';
  import FlagField from './FlagField.svelte';
  import { chosenIn, isLong } from './input-kinds.ts';
  import NumberField from './NumberField.svelte';
  import OptionFinder from './OptionFinder.svelte';
  import OptionList from './OptionList.svelte';
  import ReasonBox from './ReasonBox.svelte';
  import TextBox from './TextBox.svelte';
  import ValueSelect from './ValueSelect.svelte';
  import { words } from './words.ts';

  let { path, input, width }: { path: string; input: FieldDefinition; width: FieldWidth } = $props();

  const editor = useEditor();
  const searched = $derived(input.type === 'choice' && isLong(input));
</script>

{#snippet reason()}
  <ReasonBox
    path={reasonPath(path)}
    label={t(words.reasonFor(t(input.label)))}
    placeholder={t(words.reason)}
    offered={false}
  />
{/snippet}

{#if input.type === 'flag'}
  <FlagField {path} {input} {width}>{@render reason()}</FlagField>
{:else}
  <FieldRow
    {path}
    label={t(input.label)}
    help={input.help && t(input.help)}
    source={input.source && t(input.source)}
    {width}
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
      {:else}
        <OptionList {path} {input} abreast />
      {/if}
      {#if input.type !== 'amount' && (input.type !== 'number' || input.oneOf)}
        <div class="reason">{@render reason()}</div>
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

  .reason > :global(*) {
    margin-top: var(--space-1);
  }
</style>
