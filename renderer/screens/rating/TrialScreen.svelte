<script lang="ts">
  import type { Draft } from '../../../shared/drafts/api.ts';
  import Failed from '../../kit/Failed.svelte';
  import Waiting from '../../kit/Waiting.svelte';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import Editor from './Editor.svelte';
  import { words } from './words.ts';

  let { fingerprint }: { fingerprint: string } = $props();

  // It opens on the edition's first worked example, so that there is a price to follow.
  const draft = new Remote(async (): Promise<Draft> => {
    const { product, examples = [] } = await call('pricing.definition', { fingerprint });
    const example = examples.find(({ expect }) => expect.premium)?.request ?? { start: '', end: '', inputs: {} };
    return { id: '', product, options: [{ name: '', request: { ...example, product } }], active: 0 };
  });
</script>

{#if draft.failure}
  <Failed failure={draft.failure} onretry={draft.reload}>
    <a class="button" href={href({ name: 'tariffs' })}>{t(words.backToReview)}</a>
  </Failed>
{:else if draft.value}
  {#key draft.value}<Editor draft={draft.value} trial={fingerprint} />{/key}
{:else}
  <Waiting />
{/if}
