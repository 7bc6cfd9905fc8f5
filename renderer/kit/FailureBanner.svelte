<script lang="ts">
  import type { Failure } from '../../shared/wording/user-error.ts';
  import { t } from '../services/language.svelte.ts';
  import Banner from './Banner.svelte';

  let { failure }: { failure: Failure | undefined } = $props();
</script>

{#if failure}<Banner tone="danger"><p class="multiline">{t(failure.text)}</p></Banner>{/if}
