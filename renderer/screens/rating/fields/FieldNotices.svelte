<script lang="ts">
  import { useEditor } from '../editor.svelte.ts';

  let { path }: { path: string } = $props();

  const { notices } = useEditor();
  const error = $derived(notices.errorAt(path));
  const referral = $derived(notices.referralAt(path));
</script>

{#if error}<p class="danger small" role="alert">{error}</p>{/if}
{#if referral}<p class="warning small">{referral}</p>{/if}
