<script lang="ts">
  import { untrack } from 'svelte';
  import Button from '../../kit/Button.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { KeyOrder } from './key-order.svelte.ts';
  import KeyFields from './KeyFields.svelte';
  import { words } from './words.ts';

  let { name, ondone }: { name: string; ondone: () => unknown } = $props();

  let order = $state.raw(new KeyOrder(untrack(() => name)));

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (await order.submit({ replace: false })) await ondone();
  }
</script>

<form class="stack" novalidate onsubmit={submit}>
  <KeyFields bind:order />
  <p class="muted small">{t(words.unqualified)}</p>
  <div class="row"><Button type="submit" variant="primary" busy={order.action.busy}>{order.verb}</Button></div>
</form>
