<script lang="ts">
  import { showDate, today } from '../../../shared/formats/date.ts';
  import type { ProductSummary } from '../../../shared/rating/api.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    product: ProductSummary;
    /** The digit that starts a quote from the keyboard. */
    digit?: number;
    onstart: () => unknown;
    onexample: () => unknown;
  }

  let { product, digit, onstart, onexample }: Props = $props();

  const edition = $derived.by(() => {
    const inForce = product.editions.findLast(({ effectiveFrom = '' }) => effectiveFrom <= today());
    const coming = product.editions[0]?.effectiveFrom;
    return inForce ? t(words.edition(inForce.edition)) : coming && t(words.fromDate(showDate(coming, lang())));
  });
</script>

<li>
  <div class="head">
    <button class="start" aria-keyshortcuts={digit?.toString()} onclick={onstart}>{t(product.title)}</button>
    {#if digit}<kbd aria-hidden="true">{digit}</kbd>{/if}
  </div>
  <p class="muted grow">{t(product.summary)}</p>
  <div class="foot small">
    <span class="muted truncate">{edition}</span>
    <button class="link" aria-label={t(words.exampleOf(t(product.title)))} onclick={onexample}>
      {t(words.example)}
    </button>
  </div>
</li>

<style>
  li {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 6px;
    min-width: 0;
    padding: 14px var(--space-4) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  li:has(.start:hover) {
    border-color: var(--accent);
  }

  .head,
  .foot {
    display: flex;
    align-items: flex-start;
    justify-content: space-between;
    gap: var(--space-3);
  }

  .foot {
    margin-top: var(--space-1);
  }

  .start {
    min-width: 0;
    outline: 0;
    font-size: 14px;
    font-weight: 600;
    line-height: 1.35;
  }

  .start::after {
    content: '';
    position: absolute;
    inset: -1px;
    border-radius: var(--radius-large);
  }

  .start:focus-visible::after {
    outline: 2px solid var(--accent);
  }

  .link {
    position: relative;
    flex: none;
    margin: -6px;
    padding: 6px;
  }
</style>
