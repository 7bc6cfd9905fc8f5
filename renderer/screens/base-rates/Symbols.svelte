<script lang="ts">
  import { withSubscripts } from '../../../shared/base-rates/methodology.ts';

  let { written }: { written: string } = $props();
</script>

{#each withSubscripts(written) as { text, subscript }, place (place)}{#if subscript}<sub>
      {text}
    </sub>{:else}{text}{/if}{/each}

<style>
  sub {
    line-height: 0;
  }
</style>
