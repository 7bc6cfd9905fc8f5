<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { Choice } from './types.ts';

  interface Props {
    label: string;
    value: Value;
    tabs: readonly Choice<Value>[];
    onchange?: (value: Value) => unknown;
    /** The open tab's content. */
    children: Snippet<[Value]>;
  }

  let { label, value = $bindable(), tabs, onchange, children }: Props = $props();

  function open(chosen: string): void {
    value = chosen as Value;
    onchange?.(value);
  }
</script>

<Tabs.Root class="stack" bind:value={() => value, open}>
  <Tabs.List aria-label={label}>
    {#snippet child({ props: list })}
      <div {...list} class="tabs">
        {#each tabs as tab (tab.value)}
          <Tabs.Trigger value={tab.value} disabled={tab.disabled}>
            {#snippet child({ props })}<button {...props}>{tab.label}</button>{/snippet}
          </Tabs.Trigger>
        {/each}
      </div>
    {/snippet}
  </Tabs.List>
  {#each tabs as tab (tab.value)}
    <Tabs.Content value={tab.value}>
      {#if tab.value === value}{@render children(tab.value)}{/if}
    </Tabs.Content>
  {/each}
</Tabs.Root>

<style>
  .tabs {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-4);
    box-shadow: inset 0 -1px var(--border);
  }

  button {
    height: 34px;
    padding: 0;
    border: 0;
    border-bottom: 2px solid transparent;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    cursor: pointer;
  }

  button:hover,
  button[aria-selected='true'] {
    color: var(--text);
  }

  button[aria-selected='true'] {
    border-color: var(--accent);
  }
</style>
