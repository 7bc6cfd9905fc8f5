<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { FileRef } from '../../../../shared/api/method.ts';
  import { compareResults } from '../../../../shared/rating/comparison.ts';
  import Button from '../../../kit/Button.svelte';
  import Checkbox from '../../../kit/Checkbox.svelte';
  import Dialog from '../../../kit/Dialog.svelte';
  import FailureBanner from '../../../kit/FailureBanner.svelte';
  import Loaded from '../../../kit/Loaded.svelte';
  import PdfViewer from '../../../parts/documents/PdfViewer.svelte';
  import { Action } from '../../../services/action.svelte.ts';
  import { call } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { Remote } from '../../../services/remote.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import ComparisonTable from './ComparisonTable.svelte';
  import { optionName, words } from './words.ts';

  const editor = useEditor();
  const { options } = editor.draft;
  const names = $derived(options.map((option, index) => t(optionName(option, index))));
  const prices = new Remote(() =>
    Promise.all(options.map(({ request }) => call('pricing.price', { request, lang: lang() }))),
  );
  const exporting = new Action();

  let onlyDifferences = $state(false);
  let pdf = $state.raw<FileRef>();

  async function exportPdf(): Promise<void> {
    const named = (prices.value ?? []).map(({ request }, index) => ({ name: names[index] ?? '', request }));
    pdf = await exporting.run(() => call('issuing.compare', { options: named, lang: lang() }));
  }
</script>

<Dialog title={t(words.comparison)} size="full" onclose={() => (editor.dialog = undefined)}>
  {#if pdf}
    <PdfViewer file={pdf} />
  {:else}
    <Loaded of={prices}>
      {#snippet children(priced)}
        {@const rows = compareResults(
          priced.map(({ result }) => result),
          lang(),
          priced.map(({ request }) => request),
        )}
        <ComparisonTable
          label={t(words.comparison)}
          headings={names}
          rows={rows.filter(({ differs, key }) => differs || key === 'premium' || !onlyDifferences)}
        />
      {/snippet}
    </Loaded>
  {/if}
  <FailureBanner failure={exporting.failure} />
  {#snippet actions()}
    <div class="grow">
      {#if !pdf}<Checkbox label={t(words.onlyDifferences)} bind:checked={onlyDifferences} />{/if}
    </div>
    <Button
      variant={pdf ? 'secondary' : 'primary'}
      icon={pdf ? undefined : FileText}
      disabled={!prices.value}
      onclick={() => (pdf ? (pdf = undefined) : exportPdf())}
    >
      {t(pdf ? words.backToTable : words.export)}
    </Button>
  {/snippet}
</Dialog>
