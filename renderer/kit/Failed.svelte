<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-exclamation-point';
  import type { Snippet } from 'svelte';
  import type { Failure } from '../../shared/wording/user-error.ts';
  import { t } from '../services/language.svelte.ts';
  import Button from './Button.svelte';
  import Empty from './Empty.svelte';
  import { words } from './words.ts';

  let { failure, onretry, children }: { failure: Failure; onretry?: () => unknown; children?: Snippet } = $props();
</script>

<Empty icon={CircleAlert} tone="danger" title={t(words.failed)} message={t(failure.text)}>
  {#if onretry}<Button onclick={() => onretry()}>{t(words.retry)}</Button>{/if}
  {@render children?.()}
</Empty>
