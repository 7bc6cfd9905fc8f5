<script lang="ts">
  import DateInput from '../../../kit/inputs/DateInput.svelte';
  import type { ValueProps } from '../../../kit/inputs/types.ts';
  import { useEditor } from '../editor.svelte.ts';

  let { path, ...rest }: Omit<ValueProps, 'value'> & { path: string; near?: string; yearFrom?: string } = $props();

  const editor = useEditor();
  const value = $derived(editor.text(path));
  const invalid = $derived(editor.notices.errorAt(path) !== '');
  const label = $derived(rest.id ? undefined : editor.notices.labelOf(path));
</script>

<div data-path={path}>
  <DateInput aria-label={label} {...rest} {invalid} {value} onchange={(typed) => editor.type(path, typed)} />
</div>

<style>
  div {
    width: 128px;
  }
</style>
