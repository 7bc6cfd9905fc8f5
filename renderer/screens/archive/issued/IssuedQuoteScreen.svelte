<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Loaded from '../../../kit/Loaded.svelte';
  import Tabs from '../../../kit/Tabs.svelte';
  import Waiting from '../../../kit/Waiting.svelte';
  import ArchiveFailed from '../../../parts/archive/ArchiveFailed.svelte';
  import PdfViewer from '../../../parts/documents/PdfViewer.svelte';
  import { call } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { Remote } from '../../../services/remote.svelte.ts';
  import { href } from '../../../services/router.svelte.ts';
  import { words as appWords } from '../../../services/words.ts';
  import Approval from './Approval.svelte';
  import Changes from './Changes.svelte';
  import History from './History.svelte';
  import Pricing from './Pricing.svelte';
  import QuoteActions from './QuoteActions.svelte';
  import RelatedQuotes from './RelatedQuotes.svelte';
  import Summary from './Summary.svelte';
  import { words } from './words.ts';

  let { number }: { number: string } = $props();

  const VIEWS = ['sheet', 'price', 'changes', 'history'] as const;

  const quote = new Remote(() => call('archive.quote', { number, lang: lang() }));
  const sheet = new Remote(() => call('archive.sheet', { number }));
  let view = $state<(typeof VIEWS)[number]>('sheet');

  const tabs = $derived(
    VIEWS.filter((one) => one !== 'changes' || quote.value?.changes).map((value) => ({
      value,
      label: t(words[value]),
    })),
  );

  async function reloadBoth(): Promise<void> {
    await Promise.all([quote.reload(), sheet.reload()]);
  }
</script>

<svelte:head><title>{quote.value?.row.insured ?? number} — {t(appWords.appName)}</title></svelte:head>

{#if quote.failure}
  <ArchiveFailed failure={quote.failure} onretry={reloadBoth} />
{:else if !quote.value}
  <Waiting />
{:else}
  {@const archived = quote.value}
  <div class="issued">
    <div class="head">
      <a
        class="button"
        data-variant="ghost"
        data-square
        href={href({ name: 'archive' })}
        aria-label={t(words.back)}
        title={t(words.back)}
      >
        <ArrowLeft size={16} />
      </a>
      <div class="grow">
        <h1 class="truncate" title={archived.row.insured}>{archived.row.insured}</h1>
        <p class="muted truncate">{t(words.numbered(number))} · {t(archived.title)}</p>
      </div>
      <QuoteActions {archived} />
    </div>
    <Tabs fill label={t(words.views)} {tabs} bind:value={view}>
      {#if view === 'sheet'}
        <Loaded of={sheet}>{#snippet children(file)}<PdfViewer bare {file} />{/snippet}</Loaded>
      {:else if view === 'price'}
        <Pricing {archived} />
      {:else if view === 'changes' && archived.changes}
        <Changes changes={archived.changes} />
      {:else}
        <History history={archived.history} />
      {/if}
    </Tabs>
    <section class="stack" aria-label={t(words.summary)}>
      <Summary {archived} onchange={quote.reload} />
      {#if archived.row.status !== 'rated'}<Approval {archived} onchange={reloadBoth} />{/if}
      <RelatedQuotes {archived} />
    </section>
  </div>
{/if}

<style>
  .issued {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 340px;
    gap: var(--space-2) var(--space-4);
    max-width: 1440px;
    height: 100%;
    margin-inline: auto;
    padding: var(--space-3) var(--space-4);
  }

  .head {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
  }

  section {
    position: relative;
    overflow: auto;
  }
</style>
