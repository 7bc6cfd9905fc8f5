<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { Choice } from './types.ts';

  interface Props {
    label: string;
    value: Value;
    tabs: readonly Choice<Value>[];
    /** Keeps to its parent's height, and scrolls the open tab within it. */
    fill?: boolean;
    /** The open tab's content. */
    children: Snippet<[Value]>;
  }

  let { label, value = $bindable(), tabs, fill, children }: Props = $props();
</script>

<Tabs.Root
  class="stack"
  style={fill ? 'min-height: 0' : undefined}
  bind:value={() => value, (chosen) => (value = chosen as Value)}
>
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
      {#snippet child({ props })}
        <div {...props} class:fill>
          {#if tab.value === value}{@render children(tab.value)}{/if}
        </div>
      {/snippet}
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

  .fill {
    position: relative;
    flex: 1 1 0;
    overflow: auto;
  }

  button {
    height: 34px;
    border-bottom: 2px solid transparent;
    color: var(--text-muted);
    font-weight: 500;
  }

  button:hover,
  button[aria-selected='true'] {
    color: var(--text);
  }

  button[aria-selected='true'] {
    border-color: var(--accent);
  }
</style>
