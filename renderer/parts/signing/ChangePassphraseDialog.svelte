<script lang="ts">
  import Dialog from '../../kit/Dialog.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import { toast } from '../../services/toasts.svelte.ts';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { NewPassphrase } from './new-passphrase.svelte.ts';
  import NewPassphraseFields from './NewPassphraseFields.svelte';
  import PassphraseField from './PassphraseField.svelte';
  import { words } from './words.ts';

  let { onclose }: { onclose: () => unknown } = $props();

  const changing = new Action();
  let present = $state('');
  let next = $state.raw(new NewPassphrase());
  const wrong = $derived(changing.failure?.code === 'wrong-passphrase' ? t(changing.failure.text) : undefined);

  async function submit(): Promise<void> {
    if (!next.check()) return;
    await changing.run(async () => {
      await call('signing.changePassphrase', { passphrase: present, newPassphrase: next.typed });
      toast(t(words.passphraseChanged));
      onclose();
    });
  }
</script>

<Dialog
  title={t(words.changePassphrase)}
  {onclose}
  onsubmit={submit}
  verb={t(words.changePassphrase)}
  busy={changing.busy}
>
  <PassphraseField label={t(words.presentPassphrase)} error={wrong} bind:value={present} />
  <NewPassphraseFields label={t(words.newPassphrase)} bind:passphrase={next} />
  <FailureBanner failure={wrong ? undefined : changing.failure} />
</Dialog>
