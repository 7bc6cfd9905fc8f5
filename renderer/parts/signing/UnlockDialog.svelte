<script lang="ts">
  import { t } from '../../services/language.svelte.ts';
  import NewKeyDialog from './NewKeyDialog.svelte';
  import PassphraseDialog from './PassphraseDialog.svelte';
  import { pendingKeyNeed } from './with-key.svelte.ts';
  import { words } from './words.ts';

  const need = $derived(pendingKeyNeed());
  const settle = (ready: boolean): void => need?.settle(ready);
</script>

{#if need?.failure.code === 'key-locked'}
  <PassphraseDialog onclose={settle} />
{:else if need}
  {@const expired = need.failure.code === 'key-expired'}
  <NewKeyDialog replace={expired} description={t(expired ? need.failure.text : words.keyNeeded)} onclose={settle} />
{/if}
