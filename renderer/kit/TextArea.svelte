<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends Omit<HTMLTextareaAttributes, 'value' | 'children'> {
    label: string;
    value: string;
    help?: string;
    error?: string;
    optional?: boolean;
  }

  let { label, value = $bindable(), help, error, optional, rows = 2, ...rest }: Props = $props();
</script>

<Field {label} {help} {error} {optional}>
  {#snippet children(control)}
    <textarea class="input" style:--rows={rows} {...control} {...rest} bind:value></textarea>
  {/snippet}
</Field>
