<script lang="ts">
  import CalendarSync from '@lucide/svelte/icons/calendar-sync';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import FilePen from '@lucide/svelte/icons/file-pen';
  import Handshake from '@lucide/svelte/icons/handshake';
  import Printer from '@lucide/svelte/icons/printer';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import type { FileRef } from '../../../../shared/api/method.ts';
  import type { ArchivedQuote } from '../../../../shared/archive/api.ts';
  import type { DraftMode } from '../../../../shared/drafts/api.ts';
  import Button from '../../../kit/Button.svelte';
  import Menu from '../../../kit/Menu.svelte';
  import { documentKeys } from '../../../parts/documents/document-keys.ts';
  import { printPdf } from '../../../parts/documents/print.ts';
  import type { OfferOrder } from '../../../parts/offers/offer-order.ts';
  import OfferDialog from '../../../parts/offers/OfferDialog.svelte';
  import { words as offerWords } from '../../../parts/offers/words.ts';
  import { verifyFile } from '../../../parts/verification/opened-sheet.svelte.ts';
  import { call } from '../../../services/api.ts';
  import { saveFile } from '../../../services/files.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { go } from '../../../services/router.svelte.ts';
  import { dealOffer } from './deal-offer.ts';
  import { words } from './words.ts';

  let { archived }: { archived: ArchivedQuote } = $props();

  const { number, status } = $derived(archived.row);
  const answered = $derived(status === 'approved' || status === 'rejected');

  const sheet = (version?: 'issued' | 'signature'): Promise<FileRef> => call('archive.sheet', { number, version });
  const print = (): Promise<void> => sheet().then(printPdf);

  // A detached signature covers the sheet as it was issued, and goes wherever that sheet goes.
  async function save(version?: 'issued'): Promise<void> {
    const saved = await saveFile(await sheet(version));
    if (saved && archived.hasDetachedSignature && (version || !answered)) await saveFile(await sheet('signature'));
  }

  async function startFrom(mode: DraftMode): Promise<void> {
    const { id } = await call('drafts.fromQuote', { number, mode });
    go({ name: 'draft', id });
  }

  let offering = $state.raw<OfferOrder>();
  const offer = (): void => void (offering = dealOffer(archived));
  const press = documentKeys({ 'Ctrl+S': save, 'Ctrl+P': print, 'Ctrl+Shift+Enter': offer });
</script>

<svelte:window onkeydown={press} />

<Menu
  label={t(words.basedOn)}
  items={[
    { label: t(words.revise), hint: t(words.reviseHint), icon: FilePen, onselect: () => startFrom('revise') },
    { label: t(words.renew), hint: t(words.renewHint), icon: CalendarSync, onselect: () => startFrom('renew') },
    { label: t(words.duplicate), hint: t(words.duplicateHint), icon: Copy, onselect: () => startFrom('duplicate') },
  ]}
/>
<Button icon={Handshake} title={t(offerWords.offerHint)} onclick={offer}>{t(offerWords.offer)}</Button>
<Button icon={Printer} onclick={print}>{t(words.print)}</Button>
<Button variant="primary" icon={Download} onclick={() => save()}>{t(words.save)}</Button>
<Menu
  compact
  label={t(words.more)}
  items={[
    { label: t(words.verify), icon: ShieldCheck, onselect: async () => verifyFile(await sheet()) },
    ...(answered ? [{ label: t(words.saveIssued), icon: Download, onselect: () => save('issued') }] : []),
    ...(archived.hasDetachedSignature
      ? [{ label: t(words.saveSignature), icon: Download, onselect: () => sheet('signature').then(saveFile) }]
      : []),
  ]}
/>
{#if offering}<OfferDialog order={offering} onclose={() => (offering = undefined)} />{/if}
