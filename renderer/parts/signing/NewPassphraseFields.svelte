<script lang="ts">
  import { t } from '../../services/language.svelte.ts';
  import type { NewPassphrase } from './new-passphrase.svelte.ts';
  import PassphraseField from './PassphraseField.svelte';
  import { words } from './words.ts';

  let { label, passphrase = $bindable() }: { label: string; passphrase: NewPassphrase } = $props();
</script>

<PassphraseField
  {label}
  help={t(words.passphraseHelp)}
  error={passphrase.fault && t(passphrase.fault)}
  bind:value={passphrase.typed}
/>
<PassphraseField
  label={t(words.repeatPassphrase)}
  error={passphrase.repeatFault && t(passphrase.repeatFault)}
  bind:value={passphrase.repeated}
/>
