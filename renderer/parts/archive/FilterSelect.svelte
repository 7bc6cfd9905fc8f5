<script lang="ts" generics="Value extends string">
  import Select from '../../kit/Select.svelte';
  import type { Choice } from '../../kit/types.ts';

  interface Props {
    label: string;
    value: Value;
    /** The first leaves the filter off. */
    options: Choice<Value>[];
  }

  let { label, value = $bindable(), options }: Props = $props();
</script>

<span class:on={value !== options[0]?.value}><Select aria-label={label} {options} bind:value /></span>

<style>
  span :global(select) {
    width: auto;
    max-width: 190px;
    field-sizing: content;
  }

  .on :global(select) {
    border-color: var(--accent);
    background-color: var(--accent-soft);
  }
</style>
