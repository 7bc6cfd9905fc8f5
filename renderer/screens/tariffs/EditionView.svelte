<script lang="ts">
  import Sheet from '@lucide/svelte/icons/sheet';
  import type { FileRef } from '../../../shared/api/method.ts';
  import type { ListedEdition } from '../../../shared/tariffs/api.ts';
  import {
    editionInWords,
    signatureInWords,
    STANDINGS,
    withdrawalInWords,
  } from '../../../shared/tariffs/edition-words.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import { confirm } from '../../kit/confirm.svelte.ts';
  import Loaded from '../../kit/Loaded.svelte';
  import Menu from '../../kit/Menu.svelte';
  import Select from '../../kit/Select.svelte';
  import { call } from '../../services/api.ts';
  import { saveFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { toast } from '../../services/toasts.svelte.ts';
  import { saveSigned } from './save-edition.ts';
  import TariffDocument from './TariffDocument.svelte';
  import { words } from './words.ts';

  interface Props {
    edition: ListedEdition;
    editions: ListedEdition[];
    onchoose: (fingerprint: string) => unknown;
    onwithdrawn: () => unknown;
    /** Takes the edition's file, to review and install like any other. */
    onreinstate: (file: FileRef) => unknown;
  }

  let { edition, editions, onchoose, onwithdrawn, onreinstate }: Props = $props();

  const fingerprint = $derived(edition.fingerprint);
  const withdrawn = $derived(edition.standing === 'withdrawn');
  const opened = new Remote(() => call('tariffBook.open', { fingerprint, lang: lang() }));
  const options = $derived(
    editions
      .toReversed()
      .map((one) => ({ value: one.fingerprint, label: `${t(editionInWords(one))} — ${t(STANDINGS[one.standing])}` })),
  );
  const exported = (as: 'workbook' | 'file'): Promise<FileRef> =>
    call('tariffBook.export', { fingerprint, as, lang: lang() });
  const items = $derived([
    { label: t(words.saveFile), onselect: async () => saveFile(await exported('file'), words.saved) },
    { label: t(words.saveSigned), onselect: async () => saveSigned(await exported('file')) },
    ...(edition.installedAt && !withdrawn ? [{ label: t(words.withdraw), onselect: withdraw }] : []),
  ]);

  async function withdraw(): Promise<void> {
    const { product, edition: name } = edition;
    const question = { title: t(words.withdrawQuestion(name)), message: t(words.withdrawWarning) };
    if (!(await confirm({ ...question, action: t(words.withdrawVerb), danger: true }))) return;
    toast(t(withdrawalInWords(await call('tariffBook.withdraw', { product, edition: name }))));
    await onwithdrawn();
  }
</script>

<Loaded of={opened}>
  {#snippet children(open)}
    <div>
      <h2>{t(open.definition.title)}</h2>
      <p class="muted">{t(open.definition.document)}</p>
    </div>
    <div class="row">
      <div class="choice">
        <Select aria-label={t(words.edition)} value={fingerprint} {options} onchange={onchoose} />
      </div>
      <Button icon={Sheet} onclick={async () => saveFile(await exported('workbook'), words.exported)}>
        {t(words.exportWorkbook)}
      </Button>
      <Menu label={t(words.more)} compact {items} />
    </div>
    <p class="muted small">
      {#if edition.installedAt}
        {t(words.installedOn(edition.installedAt))}
        {t(signatureInWords(open.signature))}
      {:else}
        {t(words.bundled)}
      {/if}
      <span title={fingerprint}>{t(words.fingerprint)}: {fingerprint.slice(0, 16)}…</span>
    </p>
    {#if withdrawn}
      <Banner tone="warning">
        {t(words.withdrawn)}
        {#snippet actions()}
          <Button onclick={async () => onreinstate(await exported('file'))}>{t(words.reinstate)}</Button>
        {/snippet}
      </Banner>
    {/if}
    <TariffDocument {open} />
  {/snippet}
</Loaded>

<style>
  .choice {
    flex: 0 1 auto;
    min-width: 0;
  }
</style>
