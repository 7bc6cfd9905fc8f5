<script lang="ts">
  import { untrack } from 'svelte';
  import type { CertificateWithUses } from '../../../shared/signing/api.ts';
  import Checkbox from '../../kit/Checkbox.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import CertificateFacts from './CertificateFacts.svelte';
  import { trustWords as words } from './words.ts';

  interface Props {
    candidate: CertificateWithUses;
    /** How it was trusted before, when trust is being restored. */
    wasAuthority?: boolean;
    onclose: (trusted: boolean) => unknown;
  }

  let { candidate, wasAuthority = false, onclose }: Props = $props();

  const adding = new Action();
  let asAuthority = $state(untrack(() => wasAuthority || !candidate.canSign));

  async function submit(): Promise<void> {
    const role = asAuthority ? 'authority' : 'signer';
    if (await adding.run(() => call('signing.trust', { encoded: candidate.encoded, role }))) onclose(true);
  }
</script>

<Dialog
  title={t(words.question)}
  description={t(words.compareFingerprint)}
  onclose={() => onclose(false)}
  onsubmit={submit}
  verb={t(words.trust)}
  busy={adding.busy}
>
  <CertificateFacts certificate={candidate.certificate} />
  {#if candidate.canIssue}
    <Checkbox label={t(words.asAuthority)} help={t(words.asAuthorityHelp)} bind:checked={asAuthority} />
  {/if}
  <FailureBanner failure={adding.failure} />
</Dialog>
