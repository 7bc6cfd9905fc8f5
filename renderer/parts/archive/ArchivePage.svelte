<script lang="ts">
  import type { Snippet } from 'svelte';
  import Page from '../../kit/Page.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import { t } from '../../services/language.svelte.ts';
  import { currentRoute, go } from '../../services/router.svelte.ts';
  import { walkRows } from './row-keys.ts';
  import { words } from './words.ts';

  let { actions, children }: { actions?: Snippet; children: Snippet } = $props();
</script>

<svelte:window onkeydown={walkRows} />

<Page title={t(words.title)} {actions} {children}>
  {#snippet beside()}
    <Segmented
      label={t(words.lists)}
      value={currentRoute().name === 'drafts' ? 'drafts' : 'archive'}
      options={[
        { value: 'archive', label: t(words.issuedQuotes) },
        { value: 'drafts', label: t(words.drafts) },
      ] as const}
      onchange={(name: 'archive' | 'drafts') => go({ name })}
    />
  {/snippet}
</Page>
