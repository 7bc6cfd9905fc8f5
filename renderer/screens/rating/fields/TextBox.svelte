<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { useEditor } from '../editor.svelte.ts';

  let { path, ...rest }: HTMLInputAttributes & { path: string } = $props();

  const editor = useEditor();
  const text = $derived(editor.text(path));
</script>

<input
  type="text"
  class="input"
  autocomplete="off"
  {...rest}
  value={text}
  oninput={(event) => editor.type(path, event.currentTarget.value)}
/>
