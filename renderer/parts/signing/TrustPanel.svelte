<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import type { FileRef } from '../../../shared/api/method.ts';
  import type { CertificateWithUses, TrustRole } from '../../../shared/signing/api.ts';
  import { showFingerprint, showLocalDate } from '../../../shared/signing/certificate.ts';
  import Badge from '../../kit/Badge.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import Empty from '../../kit/Empty.svelte';
  import FileDrop from '../../kit/FileDrop.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import { call } from '../../services/api.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import TrustDialog from './TrustDialog.svelte';
  import { withdrawTrust } from './withdraw-trust.ts';
  import { trustWords as words } from './words.ts';

  const list = new Remote(() => call('signing.trustList'));
  /** Each is asked about in turn. */
  let waiting = $state.raw<(CertificateWithUses & { role?: TrustRole })[]>([]);

  async function readFrom(file: FileRef): Promise<void> {
    const found = await call('signing.readCertificates', { file });
    waiting = [...waiting, ...found];
  }

  async function next(): Promise<void> {
    waiting = waiting.slice(1);
    await list.reload();
  }

  async function withdraw(entry: CertificateWithUses): Promise<void> {
    if (await withdrawTrust(entry)) await list.reload();
  }
</script>

<Card title={t(words.title)} description={t(words.description)}>
  <FileDrop
    compact
    multiple
    title={t(words.add)}
    hint={t(words.addHint)}
    accept=".cer,.crt,.pem,.der,.p7b"
    onfile={readFrom}
  />
</Card>

<Card flush>
  <Loaded of={list}>
    {#snippet children(entries)}
      {#if entries.length === 0}
        <Empty icon={ShieldCheck} title={t(words.empty)} message={t(words.emptyHelp)} />
      {:else}
        <table class="table" aria-label={t(words.title)}>
          <thead>
            <tr>
              <th scope="col">{t(words.owner)}</th>
              <th scope="col" class="short">{t(words.validTo)}</th>
              <th scope="col" colspan="2">{t(words.standing)}</th>
            </tr>
          </thead>
          <tbody>
            {#each entries as entry (entry.certificate.fingerprint)}
              <tr>
                <th scope="row" class="anywhere">
                  {entry.certificate.name}
                  {#if entry.role === 'authority'}<Badge tone="info">{t(words.authority)}</Badge>{/if}
                  <span class="fingerprint muted small">{showFingerprint(entry.certificate)}</span>
                </th>
                <td class="short">{showLocalDate(entry.certificate.validTo, lang())}</td>
                <td class="short">
                  <Badge tone={entry.withdrawnAt ? 'danger' : 'success'}>
                    {t(entry.withdrawnAt ? words.withdrawn : words.trusted)}
                  </Badge>
                </td>
                <td class="figure">
                  <Button small onclick={() => (entry.withdrawnAt ? (waiting = [entry]) : withdraw(entry))}>
                    {t(entry.withdrawnAt ? words.restore : words.withdraw)}
                  </Button>
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
    {/snippet}
  </Loaded>
</Card>

{#each waiting.slice(0, 1) as candidate (candidate)}
  <TrustDialog {candidate} wasAuthority={candidate.role === 'authority'} onclose={next} />
{/each}

<style>
  .fingerprint {
    display: block;
    font-variant-numeric: tabular-nums;
    font-variant-ligatures: no-contextual;
  }

  .short {
    white-space: nowrap;
  }
</style>
