<script lang="ts">
  import { expiryWarning } from '../../../shared/signing/key-expiry.ts';
  import Banner from '../../kit/Banner.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { knownKey } from './key-status.svelte.ts';
  import PassphraseField from './PassphraseField.svelte';
  import { words } from './words.ts';

  let { onclose }: { onclose: (unlocked: boolean) => unknown } = $props();

  const key = new Remote(() => knownKey.refresh());
  const unlocking = new Action();
  const owner = $derived(key.value?.state === 'missing' ? undefined : key.value?.certificate.name);
  const warning = $derived(key.value && expiryWarning(key.value));
  let passphrase = $state('');

  async function submit(): Promise<void> {
    const status = await unlocking.run(() => call('signing.unlock', { passphrase }));
    if (!status) return;
    knownKey.status = status;
    onclose(true);
  }
</script>

<Dialog
  title={t(words.unlockTitle)}
  description={owner ?? '…'}
  onclose={() => onclose(false)}
  onsubmit={submit}
  verb={t(words.unlock)}
  busy={unlocking.busy}
>
  <PassphraseField
    label={t(words.passphrase)}
    error={unlocking.failure && t(unlocking.failure.text)}
    bind:value={passphrase}
  />
  {#if warning}<Banner tone="warning"><p>{t(warning)}</p></Banner>{/if}
</Dialog>
