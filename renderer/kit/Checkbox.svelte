<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'checked' | 'type' | 'children'> {
    label: string;
    checked: boolean;
    help?: string;
  }

  let { label, checked = $bindable(), help, ...rest }: Props = $props();
</script>

<label>
  <input type="checkbox" {...rest} bind:checked />
  <span>
    {label}
    {#if help}<span class="help muted small">{help}</span>{/if}
  </span>
</label>

<style>
  label {
    display: flex;
    gap: var(--space-2);
    padding-block: 3px;
  }

  input {
    margin-top: 2px;
  }

  .help {
    display: block;
  }
</style>
