<script lang="ts">
  import Signature from '@lucide/svelte/icons/signature';
  import type { Output } from '../../../../shared/api/methods.ts';
  import { showMoney } from '../../../../shared/formats/show-number.ts';
  import { backdating } from '../../../../shared/rating/result.ts';
  import Badge from '../../../kit/Badge.svelte';
  import Banner from '../../../kit/Banner.svelte';
  import Button from '../../../kit/Button.svelte';
  import Dialog from '../../../kit/Dialog.svelte';
  import Waiting from '../../../kit/Waiting.svelte';
  import DocumentLanguage from '../../../parts/documents/DocumentLanguage.svelte';
  import PdfViewer from '../../../parts/documents/PdfViewer.svelte';
  import { holdWindow, ignoreHeldKey, isEcho } from '../../../parts/documents/signing-presses.ts';
  import { withKey } from '../../../parts/signing/with-key.svelte.ts';
  import { Action } from '../../../services/action.svelte.ts';
  import { call } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { Remote } from '../../../services/remote.svelte.ts';
  import { go } from '../../../services/router.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { words } from './words.ts';

  const editor = useEditor();
  const { draft } = editor;
  // Fixed as the dialog opens: what is signed is what was previewed.
  const { request, result } = editor.priced.pricing;
  const { id, revises, renews } = draft.stored;
  const premium = result.premium ?? '';
  const issuedBefore = draft.option.issued;
  const onlyOption = draft.options.length === 1;

  let sheetLang = $state(lang());
  let issued = $state.raw<Output<'issuing.issue'>>();
  const order = $derived({ request, lang: sheetLang, revises, renews });
  // One after the other, so that both use the worker that has its fonts loaded.
  const preview = new Remote(async (asked = order) => ({
    file: await call('issuing.preview', asked),
    caution: await call('issuing.caution', asked),
  }));
  const caution = $derived(preview.value?.caution);
  const backdated = backdating(result);
  const signing = new Action();
  const failure = $derived(issued ? undefined : (signing.failure ?? preview.failure));
  const file = $derived(issued ? issued.sheet : preview.failure ? undefined : preview.value?.file);

  async function sign(event: MouseEvent): Promise<void> {
    if (issued || preview.waiting || isEcho(event)) return;
    await signing.run(async () => {
      await draft.autosave.flush();
      const issue = (): Promise<Output<'issuing.issue'>> =>
        call('issuing.issue', { ...order, premium, draft: { id, option: draft.active } });
      // Issuing its only option removes the draft.
      const quote = await withKey(() => (onlyOption ? draft.autosave.stopFor(issue) : issue()));
      if (quote) draft.markIssued(quote.number);
      await draft.autosave.flush();
      issued = quote;
    });
  }

  function close(): void {
    if (signing.busy) return;
    if (issued && onlyOption) go({ name: 'quote', number: issued.number }, { replace: true });
    else editor.dialog = undefined;
  }
</script>

<svelte:window onbeforeunload={(event) => holdWindow(event, signing.busy)} />

<Dialog
  size="full"
  title={t(issued ? words.issued(issued.number) : words.preview)}
  bind:open={() => true, (open) => open || close()}
  onsubmit={() => undefined}
>
  {#if issued}
    <Banner tone={issued.warning ? 'warning' : 'success'}>
      <p>{t(words.archived)} {onlyOption ? '' : t(words.othersKept)} {issued.warning}</p>
    </Banner>
  {:else if failure}
    {@const { text, path } = failure}
    <Banner tone="danger">
      <p>{t(text)}</p>
      {#snippet actions()}
        {#if path && editor.focus.placeOf(path)}<Button small onclick={() => editor.closeDialogAt(path)}>
            {t(words.toField)}
          </Button>{/if}
      {/snippet}
    </Banner>
  {:else if issuedBefore}
    <Banner tone="warning"><p>{t(words.alreadyIssued(issuedBefore))}</p></Banner>
  {/if}
  {#if !issued && (backdated || caution)}
    <Banner tone="warning">
      {#if backdated}<p>{backdated.message}</p>{/if}
      {#if caution}<p>{t(caution)}</p>{/if}
    </Banner>
  {/if}
  {#if file}<PdfViewer {file} />{:else if !issued && !preview.failure}<Waiting />{/if}

  {#snippet actions()}
    <div class="grow row">
      <strong class="figure">{showMoney(premium, result.currency, lang())}</strong>
      {#if result.status === 'referred'}<Badge tone="warning">{t(words.needsApproval)}</Badge>{/if}
    </div>
    {#if issued}
      {@const { number } = issued}
      {#if !onlyOption}<Button onclick={() => go({ name: 'quote', number })}>{t(words.openQuote)}</Button>{/if}
      <Button
        variant="primary"
        onkeydown={ignoreHeldKey}
        onclick={(event) => isEcho(event) || close()}
        {@attach (button: HTMLElement) => button.focus()}
      >
        {t(words.done)}
      </Button>
    {:else}
      <DocumentLanguage label={t(words.sheetLanguage)} disabled={signing.busy} bind:value={sheetLang} />
      <Button onclick={close}>{t(words.back)}</Button>
      <Button
        variant="primary"
        icon={Signature}
        data-autofocus
        aria-disabled={preview.waiting}
        onkeydown={ignoreHeldKey}
        onclick={sign}
      >
        {t(words.sign)}
      </Button>
    {/if}
  {/snippet}
</Dialog>
