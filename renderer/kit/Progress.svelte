<script lang="ts">
  import { showNumber } from '../../shared/formats/show-number.ts';
  import type { Progress } from '../../shared/jobs/api.ts';
  import { lang, t } from '../services/language.svelte.ts';
  import Button from './Button.svelte';
  import { words } from './words.ts';

  let { label, progress, oncancel }: { label: string; progress?: Progress; oncancel?: () => unknown } = $props();

  const share = $derived(progress?.total ? Math.min(100, (progress.done / progress.total) * 100) : undefined);
</script>

<div class="progress">
  <div class="row">
    <span class="grow">{label}</span>
    {#if progress?.done}
      <span class="muted figure">
        {showNumber(progress.done, lang())}
        {#if progress.total}{t(words.of)} {showNumber(progress.total, lang())}{/if}
      </span>
    {/if}
    {#if oncancel}<Button small onclick={oncancel}>{t(words.cancel)}</Button>{/if}
  </div>
  <div class="track" role="progressbar" aria-label={label} aria-valuenow={share && Math.round(share)}>
    <div class:unknown={share === undefined} style:width="{share ?? 30}%"></div>
  </div>
</div>

<style>
  .track {
    height: 4px;
    margin-top: 6px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
  }

  .track div {
    height: 100%;
    background: var(--accent);
    transition: width 0.15s linear;
  }

  .unknown {
    animation: sweep 1.2s ease-in-out infinite;
  }

  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
