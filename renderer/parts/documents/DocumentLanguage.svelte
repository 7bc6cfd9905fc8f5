<script lang="ts">
  import type { Lang } from '../../../shared/wording/text.ts';
  import Segmented from '../../kit/Segmented.svelte';

  let { label, value = $bindable(), disabled }: { label: string; value: Lang; disabled: boolean } = $props();
</script>

<Segmented
  {label}
  bind:value
  options={[
    { value: 'ru', label: 'Русский', disabled },
    { value: 'en', label: 'English', disabled },
  ] as const}
/>
