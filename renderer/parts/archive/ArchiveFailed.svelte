<script lang="ts">
  import type { Failure } from '../../../shared/wording/user-error.ts';
  import Failed from '../../kit/Failed.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import { words } from './words.ts';

  let { failure, onretry }: { failure: Failure; onretry: () => unknown } = $props();
</script>

<Failed {failure} {onretry}>
  {#if /damaged|missing|older/.test(failure.code)}
    <a class="button" data-variant="primary" href={href({ name: 'settings', section: 'care' })}>{t(words.toBackups)}</a>
  {/if}
</Failed>
