<script lang="ts">
  import type { InputDefinition } from '../../../../shared/tariffs/definition.ts';
  import { t } from '../../../services/language.svelte.ts';

  /** `within` is the section's title, which need not be said twice. */
  let { input, within }: { input: InputDefinition; within: string } = $props();
</script>

<div>
  {#if t(input.label) !== within}<h3>{t(input.label)}</h3>{/if}
  {#if input.help}<p class="muted small">{t(input.help)}</p>{/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-2);
    padding-block: var(--space-1) 2px;
  }
</style>
