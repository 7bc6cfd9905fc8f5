<script lang="ts">
  import type { NumberHabits } from '../../../shared/formats/read-number.ts';
  import DecimalInput from './DecimalInput.svelte';
  import type { ValueProps } from './types.ts';

  let { value = $bindable(), ...rest }: ValueProps & { habits?: NumberHabits } = $props();
</script>

<DecimalInput grouped habits={{ ambiguousMarks: ',.' }} {...rest} bind:value />
