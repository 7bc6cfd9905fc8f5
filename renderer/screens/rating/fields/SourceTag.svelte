<script lang="ts">
  /** The clause of the tariff. */
  let { source }: { source: string } = $props();
</script>

<span class="muted">{source}</span>

<style>
  span {
    display: inline-block;
    padding-inline: 4px;
    border-radius: 4px;
    background: var(--surface-sunken);
    font-size: 11px;
    line-height: 16px;
  }
</style>
