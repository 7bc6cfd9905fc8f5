<script lang="ts">
  import type { Snippet } from 'svelte';
  import Card from '../../kit/Card.svelte';
  import FailureBanner from '../../kit/FailureBanner.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import Page from '../../kit/Page.svelte';
  import DraftTable from '../../parts/drafts/DraftTable.svelte';
  import { startExample, startQuote } from '../../parts/drafts/start-quote.ts';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { isBareKey } from '../../services/keyboard.ts';
  import { t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import ProductCard from './ProductCard.svelte';
  import { words } from './words.ts';

  let { notices }: { notices: Snippet } = $props();

  const DRAFTS_SHOWN = 5;
  const LAST_DIGIT = 9;

  const products = new Remote(() => call('pricing.products'));
  const drafts = new Remote(() => call('drafts.list'));
  const starting = new Action();

  function startByDigit(event: KeyboardEvent): void {
    const chosen = /^[1-9]$/.test(event.key) && isBareKey(event) && products.value?.[Number(event.key) - 1];
    if (chosen) void starting.run(() => startQuote(chosen.product));
  }
</script>

<svelte:window onkeydown={startByDigit} />

<Page title={t(words.title)}>
  {@render notices()}
  <FailureBanner failure={starting.failure ?? drafts.failure} />
  <Loaded of={products}>
    {#snippet children(list)}
      <ul aria-label={t(words.products)}>
        {#each list as product, index (product.product)}
          <ProductCard
            {product}
            digit={index < LAST_DIGIT ? index + 1 : undefined}
            onstart={() => starting.run(() => startQuote(product.product))}
            onexample={() => starting.run(() => startExample(product.product))}
          />
        {/each}
      </ul>
      {#if drafts.value?.length}
        {@const count = drafts.value.length}
        <Card title={t(words.drafts)} flush>
          {#snippet actions()}
            {#if count > DRAFTS_SHOWN}
              <a class="link" href={href({ name: 'drafts' })}>{t(words.allDrafts(count))}</a>
            {/if}
          {/snippet}
          <DraftTable drafts={drafts.value.slice(0, DRAFTS_SHOWN)} products={list} onchange={drafts.reload} />
        </Card>
      {/if}
    {/snippet}
  </Loaded>
</Page>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(250px, 30%), 1fr));
    gap: var(--space-3);
  }
</style>
