<script lang="ts">
  import PageTurner from './PageTurner.svelte';

  interface Props {
    /** Counted from 0. */
    page: number;
    pageSize: number;
    total: number;
  }

  let { page = $bindable(), pageSize, total }: Props = $props();

  const last = $derived(Math.min(total, (page + 1) * pageSize));
</script>

{#if total > pageSize}
  <PageTurner
    first={page * pageSize + 1}
    {last}
    {total}
    onprevious={page > 0 ? () => page-- : undefined}
    onnext={last < total ? () => page++ : undefined}
  />
{/if}
