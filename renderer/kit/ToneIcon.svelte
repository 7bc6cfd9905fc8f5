<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-exclamation-point';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-exclamation-point';
  import type { Tone } from './types.ts';

  let { tone, size = 16 }: { tone: Tone; size?: number } = $props();

  const GLYPHS = { neutral: Info, info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };
  const Glyph = $derived(GLYPHS[tone]);
</script>

<span data-tone={tone}><Glyph {size} /></span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    min-height: 1lh;
    color: var(--tone);
  }
</style>
