<script lang="ts">
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from './FieldNotices.svelte';

  let { path, label, placeholder }: { path: string; label: string; placeholder: string } = $props();

  const editor = useEditor();
  const text = $derived(editor.text(path));
  const invalid = $derived(editor.notices.errorAt(path) !== '');
</script>

<div data-path={path}>
  <textarea
    class="input"
    aria-label={label}
    aria-invalid={invalid || undefined}
    {placeholder}
    value={text}
    oninput={(event) => editor.type(path, event.currentTarget.value)}></textarea>
  <FieldNotices {path} />
</div>

<style>
  div {
    flex: 1 1 160px;
    min-width: 0;
  }

  textarea.input {
    min-height: var(--control);
    max-height: 8lh;
    padding-block: 4px;
    line-height: 18px;
  }
</style>
