<script lang="ts">
  import Signature from '@lucide/svelte/icons/signature';
  import { untrack, type Snippet } from 'svelte';
  import { MAX_OPTIONS } from '../../../shared/issuing/api.ts';
  import { optionName } from '../../../shared/offers/words.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Checkbox from '../../kit/Checkbox.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import TextField from '../../kit/TextField.svelte';
  import Waiting from '../../kit/Waiting.svelte';
  import { Action } from '../../services/action.svelte.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { settings } from '../../services/settings.svelte.ts';
  import { toast } from '../../services/toasts.svelte.ts';
  import DocumentLanguage from '../documents/DocumentLanguage.svelte';
  import PdfViewer from '../documents/PdfViewer.svelte';
  import { holdWindow, ignoreHeldKey, isEcho } from '../documents/signing-presses.ts';
  import type { OfferOrder } from './offer-order.ts';
  import { OfferPreview } from './offer-preview.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    order: OfferOrder;
    /** What signing will do. */
    note?: string;
    /** A way forward when the chosen ones cannot be offered. */
    instead?: Snippet<[number[]]>;
    onclose: () => unknown;
  }

  let { order, note, instead, onclose }: Props = $props();

  const ticks = $state(untrack(() => order.candidates.map(({ ticked }) => ticked)));
  const chosen = $derived(ticks.flatMap((ticked, place) => (ticked ? [place] : [])));
  let offerLang = $state(lang());
  const asksContact = !settings.current.contact?.trim();
  let contact = $state('');
  let signButton: HTMLElement | undefined;

  const preview = new OfferPreview(() => ({ order, chosen, lang: offerLang }));
  const signing = new Action();
  const keeping = new Action();
  const failure = $derived(signing.failure ?? preview.failure);
  const contactFault = $derived(keeping.failure ?? (failure?.path === 'contact' ? failure : undefined));
  const obstacle = $derived(preview.shown?.obstacle);
  const ready = $derived(preview.isCurrent && !obstacle);

  /** The offer counts only the ticked options, and so does whatever is said of it. */
  function placeInOffer(label: string, place: number): string {
    const name = t(optionName(chosen.indexOf(place) + 1));
    return ticks[place] && chosen.length > 1 && name !== label ? ` · ${t(words.offeredAs(name))}` : '';
  }

  async function keepContact(): Promise<void> {
    if (!asksContact || contact.trim() === (settings.current.contact ?? '')) return;
    await settings.change({ contact: contact.trim() });
  }

  async function sign(event: MouseEvent): Promise<void> {
    if (!ready || isEcho(event)) return;
    const issued = await signing.run(() => keepContact().then(() => order.sign(chosen, offerLang)));
    if (issued) toast(t(words.signed(issued.number)));
    if (issued?.warning) toast(issued.warning, { tone: 'warning' });
  }

  function leaveContact(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (!event.repeat) signButton?.focus();
  }
</script>

<svelte:window onbeforeunload={(event) => holdWindow(event, signing.busy)} />

<Dialog
  size="full"
  title={t(words.title)}
  bind:open={() => true, (open) => open || signing.busy || onclose()}
  onsubmit={() => undefined}
>
  <div class="columns">
    <div class="pages">
      {#if preview.shown?.file}
        <PdfViewer file={preview.shown.file} bare={!obstacle} />
      {:else if preview.waiting}
        <Waiting />
      {/if}
    </div>
    <fieldset class="stack" disabled={signing.busy}>
      <FailureBanner failure={failure?.path === 'contact' ? undefined : failure} />
      {#if obstacle}
        <Banner tone="warning">
          <p>{t(obstacle)}</p>
          {#if preview.shown?.file}<p class="next">{t(words.indicationInstead)}</p>{/if}
        </Banner>
      {/if}
      {#each preview.shown?.cautions ?? [] as caution (caution)}<Banner tone="warning">{t(caution)}</Banner>{/each}
      {#if order.candidates.length > 1}
        <fieldset>
          <legend class="medium">{t(words.options)}</legend>
          {#each order.candidates as { label, detail, disabled }, place (place)}
            <Checkbox
              {label}
              help={detail + placeInOffer(label, place)}
              disabled={disabled || (!ticks[place] && chosen.length >= MAX_OPTIONS)}
              bind:checked={() => ticks[place] ?? false, (ticked) => (ticks[place] = ticked)}
            />
          {/each}
          {#if chosen.length === 0}<p class="danger small" role="alert">{t(words.chooseOne)}</p>{/if}
          {#if ticks.length > MAX_OPTIONS}<p class="muted small">{t(words.atMost(MAX_OPTIONS))}</p>{/if}
        </fieldset>
      {/if}
      {#if asksContact}
        <TextField
          data-autofocus
          label={t(words.contact)}
          help={t(words.contactKept)}
          maxlength={300}
          bind:value={contact}
          error={contactFault && t(contactFault.text)}
          oninput={() => (keeping.failure = signing.failure = undefined)}
          onchange={() => keeping.run(keepContact)}
          onkeydown={leaveContact}
        />
      {/if}
      {#if !obstacle}<p class="muted small">{note} {t(words.nothingInternal)}</p>{/if}
    </fieldset>
  </div>

  {#snippet actions()}
    <div class="grow">
      <DocumentLanguage label={t(words.language)} disabled={signing.busy} bind:value={offerLang} />
    </div>
    <Button onclick={() => signing.busy || onclose()}>{t(words.cancel)}</Button>
    {#if obstacle}{@render instead?.(chosen)}{/if}
    <Button
      variant={obstacle ? 'secondary' : 'primary'}
      class={{ barred: obstacle || chosen.length === 0 }}
      icon={Signature}
      data-autofocus
      aria-disabled={!ready}
      onkeydown={ignoreHeldKey}
      onclick={sign}
      {@attach (button: HTMLElement) => void (signButton = button)}
    >
      {t(words.sign)}
    </Button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 280px;
    gap: var(--space-4);
    min-height: 0;
  }

  .columns > fieldset {
    /* Room for the focus ring, which scrolling would cut. */
    margin: -3px;
    padding: 3px;
    overflow: hidden auto;
    overflow-wrap: anywhere;
  }

  .next {
    margin-top: var(--space-2);
  }

  :global(.button.barred) {
    opacity: 0.5;
    cursor: default;
  }
</style>
