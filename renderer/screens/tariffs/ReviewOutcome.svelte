<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import FaultsDialog from './FaultsDialog.svelte';
  import ReviewDialog from './ReviewDialog.svelte';
  import type { UnderReview } from './under-review.ts';

  interface Props extends Pick<ComponentProps<typeof ReviewDialog>, 'onclose' | 'onsigned' | 'oninstalled'> {
    candidate: UnderReview | undefined;
  }

  let { candidate, onclose, onsigned, oninstalled }: Props = $props();
</script>

{#if candidate && 'errors' in candidate.outcome}
  <FaultsDialog errors={candidate.outcome.errors} {onclose} />
{:else if candidate && 'review' in candidate.outcome}
  {#key candidate}
    <ReviewDialog
      candidate={candidate.file}
      first={candidate.outcome}
      naming={candidate.naming}
      {onclose}
      {onsigned}
      {oninstalled}
    />
  {/key}
{/if}
