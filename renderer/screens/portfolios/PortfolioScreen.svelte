<script lang="ts">
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import FileDrop from '../../kit/FileDrop.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import Page from '../../kit/Page.svelte';
  import { call } from '../../services/api.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import ColumnsStep from './ColumnsStep.svelte';
  import { work } from './portfolio-work.svelte.ts';
  import ResultsStep from './ResultsStep.svelte';
  import TemplateCard from './TemplateCard.svelte';
  import { words } from './words.ts';

  const products = new Remote(() => call('pricing.products'));
  const productChoices = $derived(
    (products.value ?? []).map(({ product, title }) => ({ value: product, label: t(title) })),
  );
</script>

{#if work.shown && work.results}
  {@const { choices, preview } = work.shown}
  <ResultsStep
    view={work.results}
    fileName={choices.file.name}
    product={productChoices.find(({ value }) => value === preview.product)?.label}
  />
{:else if work.shown}
  <ColumnsStep fileName={work.shown.choices.file.name} preview={work.shown.preview} products={productChoices} />
{:else}
  <Page title={t(words.title)} description={t(words.description)} narrow>
    <FileDrop
      title={t(words.drop)}
      hint={t(words.dropHint)}
      accept=".xlsx,.xlsm,.csv,.txt,.tsv,.xls"
      onfile={(file) => work.open(file)}
    />
    <FailureBanner failure={work.failure} />
    <Loaded of={products}><TemplateCard products={productChoices} /></Loaded>
  </Page>
{/if}
