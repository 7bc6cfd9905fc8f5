<script lang="ts">
  import { SCHEDULE_TITLE } from '../../../../shared/rating/instalments.ts';
  import Card from '../../../kit/Card.svelte';
  import Loaded from '../../../kit/Loaded.svelte';
  import Tabs from '../../../kit/Tabs.svelte';
  import Waiting from '../../../kit/Waiting.svelte';
  import ArchiveFailed from '../../../parts/archive/ArchiveFailed.svelte';
  import DocumentPage from '../../../parts/archive/DocumentPage.svelte';
  import PdfViewer from '../../../parts/documents/PdfViewer.svelte';
  import Schedule from '../../../parts/offers/Schedule.svelte';
  import { call } from '../../../services/api.ts';
  import { clientView } from '../../../services/client-view.svelte.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { Remote } from '../../../services/remote.svelte.ts';
  import { words as appWords } from '../../../services/words.ts';
  import Approval from './Approval.svelte';
  import Changes from './Changes.svelte';
  import History from './History.svelte';
  import Offers from './Offers.svelte';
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

  $effect(() => clientView.claim(() => ({ quotes: [number] })));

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
  {@const { schedule, currency } = archived.result}
  <DocumentPage
    insured={archived.row.insured}
    subtitle="{t(words.numbered(number))} · {t(archived.title)}"
    summary={t(words.summary)}
  >
    {#snippet actions()}<QuoteActions {archived} />{/snippet}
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
    {#snippet side()}
      <Summary {archived} onchange={quote.reload} />
      {#if archived.row.status !== 'rated'}<Approval {archived} onchange={reloadBoth} />{/if}
      <Offers {archived} />
      {#if schedule}<Card title={t(SCHEDULE_TITLE)}><Schedule {schedule} {currency} /></Card>{/if}
      <RelatedQuotes {archived} />
    {/snippet}
  </DocumentPage>
{/if}
