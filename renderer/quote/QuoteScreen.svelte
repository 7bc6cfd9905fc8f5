<script lang="ts">
  import { call } from '../app/api.ts';
  import { t } from '../app/language.svelte.ts';
  import { Remote } from '../app/remote.svelte.ts';
  import { href } from '../app/router.svelte.ts';
  import Failed from '../kit/Failed.svelte';
  import Waiting from '../kit/Waiting.svelte';
  import { draftLeftOpen } from './draft/left-drafts.ts';
  import Editor from './Editor.svelte';
  import { words } from './words.ts';

  let { draftId }: { draftId: string } = $props();

  const draft = new Remote(async () => (await draftLeftOpen(draftId)) ?? call('drafts.read', { id: draftId }));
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
