<script lang="ts">
  import { MAX_KEY_NAME } from '../../../shared/signing/limits.ts';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import FileDrop from '../../kit/FileDrop.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import TextField from '../../kit/TextField.svelte';
  import { t } from '../../services/language.svelte.ts';
  import type { KeyOrder } from './key-order.svelte.ts';
  import NewPassphraseFields from './NewPassphraseFields.svelte';
  import PassphraseField from './PassphraseField.svelte';
  import { words } from './words.ts';

  let { order = $bindable() }: { order: KeyOrder } = $props();

  const failure = $derived(order.action.failure);
  const faultAt = (path: string): string | undefined => (failure?.path === path ? t(failure.text) : undefined);
</script>

<div>
  <Segmented
    label={t(words.keySource)}
    options={[
      { value: 'create', label: t(words.newKey) },
      { value: 'import', label: t(words.fromFile) },
    ]}
    bind:value={order.source}
    onchange={() => (order.action.failure = undefined)}
  />
</div>
{#if order.source === 'create'}
  <TextField
    label={t(words.ownerName)}
    help={t(words.ownerNameHelp)}
    error={faultAt('name')}
    maxlength={MAX_KEY_NAME}
    bind:value={order.name}
  />
{:else}
  <FileDrop
    compact
    title={order.file?.name ?? t(words.keyFile)}
    accept=".p12,.pfx"
    onfile={(file) => (order.file = file)}
  />
  <PassphraseField label={t(words.filePassword)} error={faultAt('password')} bind:value={order.password} />
{/if}
<FailureBanner failure={faultAt('name') || faultAt('password') ? undefined : failure} />
<NewPassphraseFields label={t(words.passphrase)} bind:passphrase={order.passphrase} />
