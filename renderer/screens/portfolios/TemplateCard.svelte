<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { PortfolioFormat } from '../../../shared/portfolios/api.ts';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import Select from '../../kit/Select.svelte';
  import type { Choice } from '../../kit/types.ts';
  import { call } from '../../services/api.ts';
  import { saveFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { FORMAT_CHOICES } from './formats.ts';
  import { words } from './words.ts';

  let { products }: { products: Choice<string>[] } = $props();

  let chosen = $state<string>();
  let format = $state<PortfolioFormat>('xlsx');
  const product = $derived(chosen ?? products[0]?.value ?? '');

  async function save(): Promise<void> {
    await saveFile(await call('batch.template', { product, format, lang: lang() }));
  }
</script>

<Card title={t(words.template)} description={t(words.templateHint)}>
  <div class="row">
    <div class="grow">
      <Select aria-label={t(words.product)} options={products} value={product} onchange={(value) => (chosen = value)} />
    </div>
    <Segmented label={t(words.templateFormat)} options={FORMAT_CHOICES} bind:value={format} />
    <Button icon={Download} onclick={save}>{t(words.saveTemplate)}</Button>
  </div>
</Card>
