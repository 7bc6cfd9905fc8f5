<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import SourceTag from './SourceTag.svelte';

  interface Props extends HTMLInputAttributes {
    type: 'radio' | 'checkbox';
    label: string;
    help?: string;
    figure?: string;
    source?: string;
    /** In a list of one column, which needs no frames. */
    bare?: boolean;
  }

  let { label, help, figure, source, bare, checked, ...rest }: Props = $props();

  const id = $props.id();
</script>

<label class="hoverable" class:bare class:chosen={checked} class:muted={rest.disabled}>
  <input {...rest} {checked} aria-labelledby={id} aria-describedby="{id}-figure {id}-help" />
  <span {id}>{label}</span>
  <span id="{id}-help" class="help muted small">
    {help}
    {#if source}<SourceTag {source} />{/if}
  </span>
  <span id="{id}-figure" class="figure">{figure}</span>
</label>

<style>
  label {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-content: start;
    column-gap: 6px;
    padding: 4px 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    line-height: 18px;
    cursor: pointer;
  }

  label.chosen {
    border-color: color-mix(in srgb, var(--accent) 45%, transparent);
    background: var(--accent-soft);
  }

  label.bare {
    border: 0;
  }

  label.muted {
    background: none;
    cursor: default;
  }

  input {
    margin-top: 2px;
  }

  .help {
    grid-area: 2 / 2 / auto / -1;
    line-height: 16px;
  }

  .figure {
    grid-area: 1 / 3;
  }

  label:not(.chosen) .figure {
    color: var(--text-muted);
  }
</style>
