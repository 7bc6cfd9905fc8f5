<script lang="ts">
  import type { SheetSigner } from '../../../shared/verification/api.ts';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import { words as kitWords } from '../../kit/words.ts';
  import CertificateFacts from '../../parts/signing/CertificateFacts.svelte';
  import TrustDialog from '../../parts/signing/TrustDialog.svelte';
  import { withdrawTrust } from '../../parts/signing/withdraw-trust.ts';
  import { trustWords } from '../../parts/signing/words.ts';
  import { words } from '../../parts/verification/words.ts';
  import { t } from '../../services/language.svelte.ts';

  let { signer, onchange }: { signer: SheetSigner; onchange: () => unknown } = $props();

  let dialog = $state<'facts' | 'trust'>();

  function close(changed = false): void {
    dialog = undefined;
    if (changed) onchange();
  }

  async function withdraw(): Promise<void> {
    dialog = undefined;
    close(await withdrawTrust(signer));
  }
</script>

<Button small onclick={() => (dialog = signer.trust.basis === 'unknown' ? 'trust' : 'facts')}>
  {t(words.certificate)}
</Button>

{#if dialog === 'trust'}
  <TrustDialog candidate={signer} onclose={close} />
{:else if dialog === 'facts'}
  <Dialog title={t(words.certificate)} onclose={() => close()}>
    <CertificateFacts certificate={signer.certificate} />
    {#snippet actions()}
      {#if signer.trust.trusted}<Button onclick={withdraw}>{t(trustWords.withdraw)}</Button>{/if}
      <Button variant="primary" onclick={() => close()}>{t(kitWords.close)}</Button>
    {/snippet}
  </Dialog>
{/if}
