<script lang="ts">
  import { untrack } from 'svelte';
  import Failed from '../../kit/Failed.svelte';
  import Waiting from '../../kit/Waiting.svelte';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import { draftLeftOpen } from './draft/left-drafts.ts';
  import Editor from './Editor.svelte';
  import { words } from './words.ts';

  let { id: draftId }: { id: string } = $props();

  const draft = new Remote(async () => {
    const id = draftId;
    // Untracked: a draft is read once, and never again over what has been typed since.
    return (await untrack(() => draftLeftOpen(id))) ?? call('drafts.read', { id });
  });
</script>

{#if draft.failure}
  <Failed failure={draft.failure} onretry={draft.reload}>
    <a class="button" href={href({ name: 'products' })}>{t(words.toProducts)}</a>
  </Failed>
{:else if draft.value}
  {#key draft.value}<Editor draft={draft.value} />{/key}
{:else}
  <Waiting />
{/if}
