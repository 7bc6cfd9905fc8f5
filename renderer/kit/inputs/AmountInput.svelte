<script lang="ts">
  import DecimalInput from './DecimalInput.svelte';
  import type { ValueProps } from './types.ts';

  let { value = $bindable(), ...rest }: ValueProps = $props();
</script>

<DecimalInput grouped habits={{ ambiguousMarks: ',.' }} {...rest} bind:value />
