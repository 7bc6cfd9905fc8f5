<script lang="ts">
  import type { ResultRuling } from '../../../shared/rating/result.ts';
  import { rulingSentences } from '../../../shared/tariffs/traits.ts';
  import Badge from '../../kit/Badge.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  let { ruling }: { ruling: ResultRuling } = $props();
</script>

<div>
  <p class="row">
    <strong>{t(words.ruling)}: {ruling.title}</strong>
    {#if ruling.toConfirm}<Badge tone="warning">{t(words.toConfirm)}</Badge>{/if}
  </p>
  <p>{rulingSentences(ruling, lang())}</p>
</div>

<style>
  div {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
