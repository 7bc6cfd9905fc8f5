<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import type { Remote } from '../services/remote.svelte.ts';
  import Failed from './Failed.svelte';
  import Waiting from './Waiting.svelte';

  let { of: remote, children }: { of: Remote<Value>; children: Snippet<[Value]> } = $props();
</script>

{#if remote.failure}
  <Failed failure={remote.failure} onretry={remote.reload} />
{:else if remote.value === undefined}
  <Waiting />
{:else}
  {@render children(remote.value)}
{/if}
