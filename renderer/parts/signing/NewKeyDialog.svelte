<script lang="ts">
  import Dialog from '../../kit/Dialog.svelte';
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
  verb={order.verb}
  busy={order.action.busy}
>
  <KeyFields bind:order />
</Dialog>
