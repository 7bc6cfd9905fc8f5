<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import { showValidity } from '../../../shared/signing/certificate.ts';
  import { expiryWarning } from '../../../shared/signing/key-expiry.ts';
  import Badge from '../../kit/Badge.svelte';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import Field from '../../kit/Field.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import Select from '../../kit/Select.svelte';
  import { call } from '../../services/api.ts';
  import { saveFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import CertificateFacts from './CertificateFacts.svelte';
  import ChangePassphraseDialog from './ChangePassphraseDialog.svelte';
  import { knownKey } from './key-status.svelte.ts';
  import KeySetup from './KeySetup.svelte';
  import NewKeyDialog from './NewKeyDialog.svelte';
  import PassphraseDialog from './PassphraseDialog.svelte';
  import { afterMinutes, words } from './words.ts';

  const IDLE_CHOICES = [1, 5, 15, 30, 60, 120, 480];
  const REFRESH_MS = 15_000;

  const key = new Remote(() => knownKey.refresh());
  let dialog = $state<'unlock' | 'passphrase' | 'replace'>();

  const idleMinutes = $derived(settings.current.lockAfterMinutes);
  const idleChoices = $derived([...new Set([...IDLE_CHOICES, idleMinutes])].sort((a, b) => a - b));

  // The key locks itself, and the panel should not go on calling it unlocked.
  $effect(() => {
    const timer = setInterval(key.reload, REFRESH_MS);
    return () => clearInterval(timer);
  });

  async function closeDialog(): Promise<void> {
    dialog = undefined;
    await key.reload();
  }

  async function lock(): Promise<void> {
    await call('signing.lock');
    await key.reload();
  }

  async function exportCertificate(): Promise<void> {
    await saveFile(await call('signing.exportCertificate'), words.certificateSaved);
  }
</script>

<Loaded of={key}>
  {#snippet children(status)}
    {#if status.state === 'missing'}
      <Card title={t(words.signingKey)} description={t(words.keyNeeded)}>
        <div class="narrow"><KeySetup name={settings.current.underwriter} ondone={key.reload} /></div>
      </Card>
    {:else}
      {@const warning = expiryWarning(status)}
      {@const unlocked = status.state === 'unlocked'}
      <Card title={t(words.signingKey)} description={t(words.unqualified)}>
        {#snippet actions()}
          <Badge tone={unlocked ? 'success' : 'neutral'} icon={unlocked ? LockOpen : Lock}>
            {t(unlocked ? words.unlocked : words.locked)}
          </Badge>
        {/snippet}
        {#if warning}<Banner tone={status.expiry === 'past' ? 'danger' : 'warning'}><p>{t(warning)}</p></Banner>{/if}
        <CertificateFacts certificate={status.certificate} />
        <div class="row">
          <Button icon={Download} onclick={exportCertificate}>{t(words.saveCertificate)}</Button>
          <Button icon={unlocked ? Lock : LockOpen} onclick={() => (unlocked ? lock() : (dialog = 'unlock'))}>
            {t(unlocked ? words.lock : words.unlock)}
          </Button>
          <Button onclick={() => (dialog = 'passphrase')}>{t(words.changePassphrase)}</Button>
          <Button variant={warning ? 'primary' : 'secondary'} onclick={() => (dialog = 'replace')}>
            {t(words.replaceKey)}
          </Button>
        </div>
        <div class="narrow">
          <Field label={t(words.lockWhenIdle)}>
            {#snippet children(control)}
              <Select
                {...control}
                value={idleMinutes}
                options={idleChoices.map((value) => ({ value, label: t(afterMinutes(value)) }))}
                onchange={(lockAfterMinutes) => settings.change({ lockAfterMinutes })}
              />
            {/snippet}
          </Field>
        </div>
        {#if status.former.length > 0}
          <div>
            <h3>{t(words.formerKeys)}</h3>
            {#each status.former as former (former.fingerprint)}
              <p class="muted">{former.name}, {showValidity(former, lang())}</p>
            {/each}
          </div>
        {/if}
      </Card>
    {/if}
  {/snippet}
</Loaded>

{#if dialog === 'unlock'}
  <PassphraseDialog onclose={closeDialog} />
{:else if dialog === 'passphrase'}
  <ChangePassphraseDialog onclose={closeDialog} />
{:else if dialog === 'replace'}
  <NewKeyDialog replace description={t(words.replaceKeyHelp)} onclose={closeDialog} />
{/if}

<style>
  .narrow {
    max-width: 420px;
  }
</style>
