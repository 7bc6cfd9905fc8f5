<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '../services/language.svelte.ts';
  import Button from './Button.svelte';
  import { dismiss, shownToasts, type Toast } from '../services/toasts.svelte.ts';
  import ToneIcon from './ToneIcon.svelte';
  import { words } from './words.ts';

  function act(toast: Toast): unknown {
    dismiss(toast);
    return toast.action?.run();
  }
</script>

<section aria-label={t(words.notifications)} aria-live="polite">
  {#each shownToasts() as toast (toast)}
    <div class="toast" role={toast.tone === 'danger' ? 'alert' : undefined}>
      <ToneIcon tone={toast.tone} />
      <p class="grow">{toast.message}</p>
      {#if toast.action}<Button small onclick={() => act(toast)}>{toast.action.label}</Button>{/if}
      <Button variant="ghost" small icon={X} label={t(words.close)} onclick={() => dismiss(toast)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    bottom: var(--space-4);
    left: var(--space-4);
    z-index: 60;
    display: grid;
    justify-items: start;
    gap: var(--space-2);
    pointer-events: none;
  }

  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: min(480px, 100vw - 32px);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow-floating);
    pointer-events: auto;
  }

  p {
    max-height: 40vh;
    overflow: auto;
    white-space: pre-line;
  }
</style>
