<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Printer from '@lucide/svelte/icons/printer';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { offerTitle } from '../../../shared/offers/offer-table.ts';
  import Button from '../../kit/Button.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import Menu from '../../kit/Menu.svelte';
  import Waiting from '../../kit/Waiting.svelte';
  import ArchiveFailed from '../../parts/archive/ArchiveFailed.svelte';
  import DocumentPage from '../../parts/archive/DocumentPage.svelte';
  import { documentKeys } from '../../parts/documents/document-keys.ts';
  import PdfViewer from '../../parts/documents/PdfViewer.svelte';
  import { ignoreHeldKey } from '../../parts/documents/signing-presses.ts';
  import { printOffer, saveOffer, saveOfferSignature } from '../../parts/offers/offer-files.ts';
  import { verifyFile } from '../../parts/verification/opened-sheet.svelte.ts';
  import { call } from '../../services/api.ts';
  import { clientView } from '../../services/client-view.svelte.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { words as appWords } from '../../services/words.ts';
  import OfferAnswer from './OfferAnswer.svelte';
  import OfferSummary from './OfferSummary.svelte';
  import { words } from './words.ts';

  let { number }: { number: string } = $props();

  const read = new Remote(() => call('offers.read', { number }));
  const pdf = new Remote(() => call('offers.file', { number }));
  const press = documentKeys({
    'Ctrl+S': () => read.value && saveOffer(read.value),
    'Ctrl+P': () => read.value && printOffer(read.value),
  });

  $effect(() => clientView.claim(() => ({ offer: number })));

  const verify = async (): Promise<void> => verifyFile(await call('offers.file', { number }));
</script>

<svelte:window onkeydown={press} />
<svelte:head><title>{read.value?.offer.insured.name ?? number} — {t(appWords.appName)}</title></svelte:head>

{#if read.failure}
  <ArchiveFailed failure={read.failure} onretry={() => Promise.all([read.reload(), pdf.reload()])} />
{:else if !read.value}
  <Waiting />
{:else}
  {@const archived = read.value}
  {@const { insured, options, lang } = archived.offer}
  <DocumentPage
    insured={insured.name}
    subtitle="{t(words.numbered(number))} · {offerTitle(options, lang)}"
    summary={t(words.summary)}
  >
    {#snippet actions()}
      <Button icon={Printer} title="Ctrl+P" onclick={() => printOffer(archived)}>{t(words.print)}</Button>
      <Button
        variant="primary"
        icon={Download}
        title="Ctrl+S"
        onkeydown={ignoreHeldKey}
        onclick={() => saveOffer(archived)}
        {@attach (button: HTMLElement) => button.focus()}
      >
        {t(words.save)}
      </Button>
      <Menu
        compact
        label={t(words.more)}
        items={[
          { label: t(words.verify), icon: ShieldCheck, onselect: verify },
          ...(archived.hasDetachedSignature
            ? [{ label: t(words.saveSignature), icon: Download, onselect: () => saveOfferSignature(archived) }]
            : []),
        ]}
      />
    {/snippet}
    <div><Loaded of={pdf}>{#snippet children(file)}<PdfViewer bare {file} />{/snippet}</Loaded></div>
    {#snippet side()}
      <OfferSummary {archived} />
      <OfferAnswer {archived} onchange={read.reload} />
    {/snippet}
  </DocumentPage>
{/if}
