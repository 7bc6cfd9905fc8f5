<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Clock from '@lucide/svelte/icons/clock';
  import type { Outcome } from '../../../shared/archive/api.ts';
  import { OUTCOME_WORDS } from '../../../shared/archive/words.ts';
  import { t } from '../../services/language.svelte.ts';

  let { outcome }: { outcome: Outcome } = $props();

  const MARKS = {
    open: { Glyph: CircleDashed, tone: 'info' },
    accepted: { Glyph: CircleCheck, tone: 'success' },
    declined: { Glyph: CircleX, tone: 'danger' },
    expired: { Glyph: Clock, tone: 'neutral' },
  };
  const { Glyph, tone } = $derived(MARKS[outcome]);
</script>

<span data-tone={tone}><Glyph size={14} color="var(--tone)" />{t(OUTCOME_WORDS[outcome])}</span>

<style>
  span {
    display: flex;
    align-items: center;
    gap: 5px;
    white-space: nowrap;
  }
</style>
