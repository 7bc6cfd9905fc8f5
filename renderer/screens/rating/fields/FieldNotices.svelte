<script lang="ts">
  import { useEditor } from '../editor.svelte.ts';

  let { path }: { path: string } = $props();

  const { notices } = useEditor();
  const error = $derived(notices.errorAt(path));
  const referral = $derived(notices.referralAt(path));
</script>

{#if error}<p class="error small" role="alert">{error}</p>{/if}
{#if referral}<p class="referral small">{referral}</p>{/if}

<style>
  .error {
    color: var(--danger);
  }

  .referral {
    color: var(--warning);
  }
</style>
