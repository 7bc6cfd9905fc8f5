<script lang="ts">
  import Sheet from '@lucide/svelte/icons/sheet';
  import type { FileRef } from '../../../shared/api/method.ts';
  import type { ListedEdition } from '../../../shared/tariffs/api.ts';
  import { editionInWords, signatureInWords, STANDINGS } from '../../../shared/tariffs/edition-words.ts';
  import Button from '../../kit/Button.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import Menu from '../../kit/Menu.svelte';
  import Select from '../../kit/Select.svelte';
  import { call } from '../../services/api.ts';
  import { saveFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { saveSigned } from './save-edition.ts';
  import TariffDocument from './TariffDocument.svelte';
  import { words } from './words.ts';

  interface Props {
    edition: ListedEdition;
    editions: ListedEdition[];
    onchoose: (fingerprint: string) => unknown;
  }

  let { edition, editions, onchoose }: Props = $props();

  const fingerprint = $derived(edition.fingerprint);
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
  ]);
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
    <TariffDocument {open} />
  {/snippet}
</Loaded>

<style>
  .choice {
    flex: 0 1 auto;
    min-width: 0;
  }
</style>
