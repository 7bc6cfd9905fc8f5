<script lang="ts" generics="Value">
  import type { Choice } from './types.ts';

  interface Props {
    /** Read out by a screen reader; not shown. */
    label: string;
    value: Value;
    options: readonly Choice<Value>[];
    small?: boolean;
    onchange?: (value: Value) => unknown;
  }

  let { label, value = $bindable(), options, small, onchange }: Props = $props();

  const name = $props.id();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<div role="radiogroup" aria-label={label} class:small>
  {#each options as option (option.value)}
    <label>
      <input
        type="radio"
        class="over-label"
        {name}
        checked={option.value === value}
        disabled={option.disabled}
        onchange={() => choose(option.value)}
      />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex-wrap: wrap;
    width: fit-content;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--hover);
  }

  label {
    position: relative;
    padding: 0 10px;
    border-radius: 4px;
    color: var(--text-muted);
    font-weight: 500;
    line-height: calc(var(--control) - 4px);
    white-space: nowrap;
  }

  .small label {
    padding: 0 var(--space-2);
    line-height: calc(var(--control-small) - 4px);
  }

  label:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  label:has(:disabled) {
    opacity: 0.5;
  }
</style>
