<script lang="ts">
  import type { ChoiceInput } from '../../../../shared/tariffs/definition.ts';
  import { excerpt } from '../../../../shared/wording/text.ts';
  import { showFigure } from '../../../parts/rating/show-figure.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { optionColumns } from './field-widths.ts';
  import { chosenIn, isLong } from './input-kinds.ts';
  import OptionFinder from './OptionFinder.svelte';
  import OptionRow from './OptionRow.svelte';
  import { words } from './words.ts';

  /** `abreast` sets the options in columns, read across. */
  let { path, input, abreast }: { path: string; input: ChoiceInput; abreast?: boolean } = $props();

  const editor = useEditor();
  const name = $props.id();
  const many = $derived(input.type === 'choices');
  const value = $derived(editor.value(path));
  const chosen = $derived(chosenIn(value, input));
  // What came from a spreadsheet or another edition and is no option here stays in sight until it is cleared.
  const strangers = $derived(chosen.filter((id) => !Object.hasOwn(input.options, id)));
  const mayBeEmpty = $derived(!many && input.optional && !input.default && !input.nothing && !editor.isRequired(path));

  const long = $derived(isLong(input));
  // A long choice lists only what is chosen.
  const listed = $derived(Object.entries(input.options).filter(([id]) => !long || chosen.includes(id)));
  const columns = $derived(
    optionColumns([...(mayBeEmpty ? [words.notGiven] : []), ...listed.map(([, { label }]) => label)].map(t)),
  );

  function choose(id: string, on: boolean): void {
    const others = chosen.filter((other) => other !== id);
    editor.draft.set(path, many ? (on ? [...others, id] : others) : id);
  }
</script>

<div class="options" class:abreast style:--wide={columns.wide} style:--narrow={columns.narrow}>
  {#if long}<div class="finder"><OptionFinder {path} {input} aria-label={t(input.label)} /></div>{/if}
  {#if mayBeEmpty}
    <OptionRow
      type="radio"
      {name}
      bare={!abreast}
      label={t(words.notGiven)}
      checked={chosen.length === 0}
      onchange={() => choose('', true)}
    />
  {/if}
  {#each listed as [id, option] (id)}
    {@const figure = editor.optionAt(path, id)?.figure}
    {@const unavailable = editor.optionAt(path, id)?.unavailable}
    {@const checked = chosen.includes(id)}
    {@const why = option.only ? words.only(t(option.only)) : words.unavailable}
    <OptionRow
      type={many ? 'checkbox' : 'radio'}
      {name}
      bare={!abreast}
      value={id}
      label={t(option.label)}
      help={unavailable ? t(why) : option.help && t(option.help)}
      figure={figure === undefined ? '' : showFigure({ value: figure }, input.figureUnit, lang())}
      {checked}
      disabled={unavailable && !checked}
      onchange={(event) => choose(id, event.currentTarget.checked)}
    />
  {/each}
  {#each strangers as id (id)}
    <OptionRow
      type={many ? 'checkbox' : 'radio'}
      {name}
      bare={!abreast}
      label={excerpt(id)}
      help={t(words.notInTariff)}
      checked
      onchange={() => choose(id, false)}
    />
  {/each}
</div>

<style>
  .options {
    display: grid;
    grid-template-columns: repeat(var(--columns, 1), minmax(0, 1fr));
    gap: 1px;
  }

  .abreast {
    gap: var(--space-1) var(--space-4);
  }

  .finder {
    grid-column: 1 / -1;
  }

  @container work (min-width: 480px) {
    .abreast {
      --columns: var(--narrow);
    }
  }

  @container work (min-width: 840px) {
    .abreast {
      --columns: var(--wide);
    }
  }
</style>
