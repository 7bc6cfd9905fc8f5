<script lang="ts">
  import { lacksValue } from '../../../../shared/rating/stray-reasons.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from './FieldNotices.svelte';
  import TextBox from './TextBox.svelte';

  interface Props {
    path: string;
    label: string;
    placeholder: string;
    /** A box that is not offered still shows while it has text, since that text goes on the sheet. */
    offered: boolean;
  }

  const LEFT_OUT = {
    ru: 'Пока нет значения, обоснование в расчёт не попадёт.',
    en: 'Until there is a value, this reason stays off the sheet.',
  };

  let { path, label, placeholder, offered }: Props = $props();

  const editor = useEditor();
  const text = $derived(editor.text(path));
  const invalid = $derived(editor.notices.errorAt(path) !== '');
  const isStray = $derived(lacksValue(editor.draft.request, path, editor.definition));
  let focused = $state(false);
  // A reason leaves with its erased value and returns with the next. One that came with no value shows, and says so.
  let hadValue = $state(false);
  $effect(() => {
    if (!isStray) hadValue = true;
  });
</script>

{#if offered || focused || (text !== '' && !(isStray && hadValue))}
  <div data-path={path}>
    <TextBox
      {path}
      multiline
      aria-label={label}
      aria-invalid={invalid || undefined}
      {placeholder}
      onfocus={() => (focused = true)}
      onblur={() => setTimeout(() => (focused = false))}
    />
    {#if isStray && text !== ''}<p class="muted small">{t(LEFT_OUT)}</p>{/if}
    <FieldNotices {path} />
  </div>
{/if}

<style>
  div {
    flex: 1 1 var(--reason-width, 160px);
    min-width: 0;
  }
</style>
