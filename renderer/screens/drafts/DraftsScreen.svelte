<script lang="ts">
  import FilePen from '@lucide/svelte/icons/file-pen';
  import Card from '../../kit/Card.svelte';
  import Empty from '../../kit/Empty.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import ArchivePage from '../../parts/archive/ArchivePage.svelte';
  import { words } from '../../parts/archive/words.ts';
  import DraftTable from '../../parts/drafts/DraftTable.svelte';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { href } from '../../services/router.svelte.ts';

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
