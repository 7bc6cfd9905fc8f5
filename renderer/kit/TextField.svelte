<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'children'> {
    label: string;
    value: string;
    help?: string;
    error?: string;
    optional?: boolean;
  }

  let { label, value = $bindable(), help, error, optional, ...rest }: Props = $props();
</script>

<Field {label} {help} {error} {optional}>
  {#snippet children(control)}
    <input class="input" autocomplete="off" {...control} {...rest} bind:value />
  {/snippet}
</Field>
