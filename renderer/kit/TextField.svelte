<script lang="ts">
  import type { HTMLInputAttributes, HTMLTextareaAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'children'> {
    label: string;
    value: string;
    help?: string;
    error?: string;
    optional?: boolean;
    /** Makes it a box of at least so many lines. */
    rows?: number;
  }

  let { label, value = $bindable(), help, error, optional, rows, ...rest }: Props = $props();
</script>

<Field {label} {help} {error} {optional}>
  {#snippet children(control)}
    {#if rows}<textarea class="input" style:--rows={rows} {...control} {...rest as HTMLTextareaAttributes} bind:value
      ></textarea>{:else}
      <input class="input" autocomplete="off" {...control} {...rest} bind:value />
    {/if}
  {/snippet}
</Field>
