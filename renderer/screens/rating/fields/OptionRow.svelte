<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    type: 'radio' | 'checkbox';
    label: string;
    help?: string;
    figure?: string;
  }

  let { label, help, figure, checked, ...rest }: Props = $props();

  const id = $props.id();
</script>

<label class="hoverable" class:chosen={checked} class:muted={rest.disabled}>
  <input {...rest} {checked} aria-labelledby={id} aria-describedby="{id}-figure {id}-help" />
  <span>
    <span {id}>{label}</span>
    <span id="{id}-help" class="help muted small">{help}</span>
  </span>
  <span id="{id}-figure" class="figure">{figure}</span>
</label>

<style>
  label {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    gap: var(--space-2);
    padding: 4px var(--space-2);
    border-radius: var(--radius);
    line-height: 18px;
    cursor: pointer;
  }

  label.chosen {
    background: var(--accent-soft);
  }

  label.muted {
    background: none;
    cursor: default;
  }

  input {
    margin-top: 2px;
  }

  .help {
    display: block;
    line-height: 16px;
  }

  label:not(.chosen) .figure {
    color: var(--text-muted);
  }
</style>
