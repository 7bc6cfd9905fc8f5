<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { useEditor } from '../editor.svelte.ts';

  type Props = HTMLAttributes<HTMLElement> & { path: string; multiline?: boolean; placeholder?: string };

  let { path, multiline, ...rest }: Props = $props();

  const editor = useEditor();
  const value = $derived(editor.text(path));
  const type = (event: { currentTarget: { value: string } }): void => editor.type(path, event.currentTarget.value);
</script>

{#if multiline}
  <textarea class="input" {...rest} {value} oninput={type}></textarea>
{:else}
  <input class="input" type="text" autocomplete="off" {...rest} {value} oninput={type} />
{/if}

<style>
  textarea.input {
    min-height: var(--control);
    max-height: 8lh;
    padding-block: 4px;
    line-height: 18px;
  }
</style>
