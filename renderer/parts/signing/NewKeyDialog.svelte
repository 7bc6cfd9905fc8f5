<script lang="ts">
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import { words as kitWords } from '../../kit/words.ts';
  import { t } from '../../services/language.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import { KeyOrder } from './key-order.svelte.ts';
  import { knownKey } from './key-status.svelte.ts';
  import KeyFields from './KeyFields.svelte';
  import { words } from './words.ts';

  interface Props {
    replace: boolean;
    description: string;
    onclose: (done: boolean) => unknown;
  }

  let { replace, description, onclose }: Props = $props();

  const present = knownKey.status?.state === 'missing' ? undefined : knownKey.status;
  let order = $state.raw(new KeyOrder(present?.certificate.name ?? settings.current.underwriter));

  async function submit(): Promise<void> {
    if (await order.submit({ replace })) onclose(true);
  }
</script>

<Dialog
  title={t(replace ? words.replaceKey : words.signingKey)}
  {description}
  onclose={() => onclose(false)}
  onsubmit={submit}
>
  <KeyFields bind:order />
  {#snippet actions()}
    <Button onclick={() => onclose(false)}>{t(kitWords.cancel)}</Button>
    <Button type="submit" variant="primary" busy={order.action.busy}>{order.verb}</Button>
  {/snippet}
</Dialog>
