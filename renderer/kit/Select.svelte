<script lang="ts" generics="Value">
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import type { Choice } from './types.ts';

  interface Props extends Omit<HTMLSelectAttributes, 'value' | 'onchange' | 'children'> {
    value: Value;
    options: readonly Choice<Value>[];
    onchange?: (value: Value) => unknown;
  }

  let { value = $bindable(), options, onchange, ...rest }: Props = $props();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<select {...rest} class={['input', rest.class]} bind:value={() => value, choose}>
  {#each options as option (option.value)}
    <option value={option.value} disabled={option.disabled}>{option.label}</option>
  {/each}
</select>
