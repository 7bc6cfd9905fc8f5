<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FieldDefinition } from '../../../../shared/tariffs/definition.ts';
  import { showFigure } from '../../../parts/rating/show-figure.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import type { FieldWidth } from './field-widths.ts';
  import FieldNotices from './FieldNotices.svelte';
  import { isYes } from './input-kinds.ts';
  import OptionRow from './OptionRow.svelte';

  interface Props {
    path: string;
    input: Extract<FieldDefinition, { type: 'flag' }>;
    width: FieldWidth;
    /** They stand under the tick. */
    children: Snippet;
  }

  let { path, input, width, children }: Props = $props();

  const editor = useEditor();
  const figure = $derived(editor.optionAt(path, 'yes')?.figure);
</script>

<div class="flag" data-path={path} data-width={width === 'whole' ? 'half' : width}>
  <OptionRow
    type="checkbox"
    label={t(input.label)}
    help={input.help && t(input.help)}
    source={input.source && t(input.source)}
    figure={figure && showFigure({ value: figure }, input.figureUnit, lang())}
    aria-invalid={editor.notices.errorAt(path) !== '' || undefined}
    checked={isYes(editor.value(path))}
    onchange={(event) => editor.draft.set(path, event.currentTarget.checked || undefined)}
  />
  {@render children()}
  <FieldNotices {path} />
</div>

<style>
  .flag {
    display: grid;
    align-content: start;
    gap: 2px;
    padding-block: var(--space-1);
  }
</style>
