<script lang="ts">
  import { showFinding, type TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
  import type { Failure } from '../../../shared/wording/user-error.ts';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    /** A tariff file's errors, or why a file could not be read at all. */
    errors?: TariffFinding[];
    failure?: Failure;
    onclose: () => unknown;
  }

  const MOST_SHOWN = 100;

  let { errors = [], failure, onclose }: Props = $props();

  const lines = $derived(
    failure ? t(failure.text).split('\n') : errors.slice(0, MOST_SHOWN).map((error) => showFinding(error, lang())),
  );
</script>

<Dialog
  title={t(failure ? words.notRead : words.hasErrors)}
  description={t(words.nothingInstalled)}
  size="wide"
  {onclose}
>
  <div class="stack anywhere" role="alert">
    {#each lines as line, index (index)}<p>{line}</p>{/each}
    {#if errors.length > MOST_SHOWN}<p class="muted">{t(words.andMore(errors.length - MOST_SHOWN))}</p>{/if}
  </div>
  {#snippet actions()}<Button onclick={onclose}>{t(words.close)}</Button>{/snippet}
</Dialog>

<style>
  p::first-letter {
    text-transform: uppercase;
  }
</style>
