<script lang="ts">
  import { MAX_PASSPHRASE } from '../../../shared/signing/limits.ts';
  import Field from '../../kit/Field.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    label: string;
    value: string;
    help?: string;
    error?: string;
  }

  let { label, value = $bindable(), help, error }: Props = $props();

  let capsLock = $state(false);
  let input = $state<HTMLInputElement>();

  // Selected, so that the next attempt simply overwrites a wrong one.
  $effect(() => {
    if (error) input?.select();
  });
</script>

<Field {label} {help} {error}>
  {#snippet aside()}{#if capsLock}{t(words.capsLock)}{/if}{/snippet}
  {#snippet children(control)}
    <input
      class="input"
      type="password"
      autocomplete="off"
      maxlength={MAX_PASSPHRASE}
      {...control}
      bind:this={input}
      bind:value
      onkeyup={(event) => (capsLock = event.getModifierState?.('CapsLock'))}
      onblur={() => (capsLock = false)}
    />
  {/snippet}
</Field>
