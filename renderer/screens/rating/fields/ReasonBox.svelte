<script lang="ts">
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

  let { path, label, placeholder, offered }: Props = $props();

  const editor = useEditor();
  const text = $derived(editor.text(path));
  const invalid = $derived(editor.notices.errorAt(path) !== '');
  let focused = $state(false);
</script>

{#if offered || focused || text !== ''}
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
    <FieldNotices {path} />
  </div>
{/if}

<style>
  div {
    flex: 1 1 var(--reason-width, 160px);
    min-width: 0;
  }
</style>
