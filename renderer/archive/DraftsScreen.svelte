<script lang="ts">
  import FilePen from '@lucide/svelte/icons/file-pen';
  import { call } from '../app/api.ts';
  import { t } from '../app/language.svelte.ts';
  import { Remote } from '../app/remote.svelte.ts';
  import { href } from '../app/router.svelte.ts';
  import Card from '../kit/Card.svelte';
  import Empty from '../kit/Empty.svelte';
  import Loaded from '../kit/Loaded.svelte';
  import ArchivePage from './ArchivePage.svelte';
  import DraftTable from './DraftTable.svelte';
  import { words } from './words.ts';

  const lists = new Remote(() => Promise.all([call('drafts.list'), call('pricing.products')]));
</script>

<ArchivePage>
  <Card flush>
    <Loaded of={lists}>
      {#snippet children([drafts, products])}
        {#if drafts.length > 0}
          <DraftTable {drafts} {products} onchange={lists.reload} />
        {:else}
          <Empty icon={FilePen} title={t(words.noDrafts)} message={t(words.noDraftsHint)}>
            <a class="button" data-variant="primary" href={href({ name: 'products' })}>{t(words.newQuote)}</a>
          </Empty>
        {/if}
      {/snippet}
    </Loaded>
  </Card>
</ArchivePage>
