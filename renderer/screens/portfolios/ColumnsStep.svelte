<script lang="ts">
  import Calculator from '@lucide/svelte/icons/calculator';
  import { showCount } from '../../../shared/formats/show-number.ts';
  import type { PortfolioPreview } from '../../../shared/portfolios/api.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import Card from '../../kit/Card.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import Field from '../../kit/Field.svelte';
  import Page from '../../kit/Page.svelte';
  import Progress from '../../kit/Progress.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import Select from '../../kit/Select.svelte';
  import type { Choice } from '../../kit/types.ts';
  import ColumnTable from '../../parts/tables/ColumnTable.svelte';
  import { lang, t } from '../../services/language.svelte.ts';
  import { FORMAT_CHOICES } from './formats.ts';
  import { work } from './portfolio-work.svelte.ts';
  import { FIELD_PARTS, ROWS_TO_PRICE, words } from './words.ts';

  const MOST_DOUBTS = 3;

  let { fileName, preview, products }: { fileName: string; preview: PortfolioPreview; products: Choice<string>[] } =
    $props();

  const { columns, rowCount, missing } = $derived(preview);
  const doubtful = $derived(columns.filter(({ state }) => state === 'near' || state === 'duplicate'));
  const unitDoubts = $derived(columns.flatMap(({ unitDoubt }) => unitDoubt ?? []));
  const groups = $derived(
    Object.entries(FIELD_PARTS)
      .map(([id, title]) => ({ title, fields: preview.fields.filter(({ part }) => part === id) }))
      .filter(({ fields }) => fields.length > 0),
  );
  const anyMatched = $derived(columns.some(({ state }) => state === 'matched'));
  const busy = $derived(work.pricing.busy);
  const description = $derived(
    [fileName, preview.encoding?.toUpperCase(), `${t(words.headerRow)} ${preview.headerRow}`]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<Page title={t(words.title)} {description}>
  {#snippet actions()}
    <Button disabled={busy} onclick={() => work.close()}>{t(words.otherFile)}</Button>
    <Button
      variant="primary"
      icon={Calculator}
      busy={busy || work.reading}
      disabled={doubtful.length + unitDoubts.length > 0 || !anyMatched || rowCount === 0}
      onclick={() => work.price()}
    >
      {t(words.price)}
      {showCount(rowCount, ROWS_TO_PRICE, lang())}
    </Button>
  {/snippet}

  {#if busy}
    <Card><Progress label={t(words.pricing)} progress={work.job.progress} oncancel={work.job.cancel} /></Card>
  {/if}
  <FailureBanner failure={work.failure ?? work.pricing.failure} />

  <fieldset class="stack" disabled={busy}>
    <div class="choices row">
      <div class="product">
        <Field label={t(words.product)}>
          {#snippet children(control)}
            <Select
              {...control}
              options={products}
              value={preview.product}
              onchange={(product) => work.choose({ product })}
            />
          {/snippet}
        </Field>
      </div>
      {#if preview.sheets.length > 1}
        <div class="sheet">
          <Field label={t(words.sheet)}>
            {#snippet children(control)}
              {#key work.failure}
                <Select
                  {...control}
                  options={preview.sheets.map((name) => ({ value: name, label: name }))}
                  value={preview.sheet}
                  onchange={(sheet) => work.choose({ sheet })}
                />
              {/key}
            {/snippet}
          </Field>
        </div>
      {/if}
      <div class="format row">
        <span class="muted" aria-hidden="true">{t(words.format)}</span>
        <Segmented label={t(words.format)} options={FORMAT_CHOICES} bind:value={work.format} />
      </div>
    </div>

    {#if doubtful.length > 0}
      <Banner tone="warning"><p>{t(words.doubtful)}: {doubtful.map(({ letter }) => letter).join(', ')}.</p></Banner>
    {/if}
    {#each unitDoubts.slice(0, MOST_DOUBTS) as doubt, place (place)}
      <Banner tone="warning"><p>{t(doubt)}</p></Banner>
    {/each}
    {#if !anyMatched}
      <Banner tone="warning"><p>{t(words.nothingMatched)}</p></Banner>
    {:else if missing.length > 0}
      <Banner tone="warning"><p>{t(words.missing)}: {missing.map(t).join('; ')}.</p></Banner>
    {/if}
    {#each preview.notes as note (note.en)}<Banner><p>{t(note)}</p></Banner>{/each}

    <Card flush>
      <ColumnTable
        {columns}
        {groups}
        oncorrect={(column, field) => work.correct(column, field)}
        onunit={(column, unit) => work.chooseUnit(column, unit)}
      />
    </Card>
  </fieldset>
</Page>

<style>
  .choices {
    align-items: end;
    gap: var(--space-3);
  }

  .product {
    flex: 0 1 420px;
  }

  .sheet {
    flex: 0 1 180px;
  }

  .format {
    margin-left: auto;
  }
</style>
