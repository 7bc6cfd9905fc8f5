<script lang="ts">
  import Sheet from '@lucide/svelte/icons/sheet';
  import TriangleAlert from '@lucide/svelte/icons/triangle-exclamation-point';
  import type { FileRef } from '../../../shared/api/method.ts';
  import type { EditionRef } from '../../../shared/rating/result.ts';
  import Banner from '../../kit/Banner.svelte';
  import Button from '../../kit/Button.svelte';
  import FileDrop from '../../kit/FileDrop.svelte';
  import Loaded from '../../kit/Loaded.svelte';
  import Page from '../../kit/Page.svelte';
  import { Action } from '../../services/action.svelte.ts';
  import { call } from '../../services/api.ts';
  import { saveFile } from '../../services/files.ts';
  import { lang, t } from '../../services/language.svelte.ts';
  import { Remote } from '../../services/remote.svelte.ts';
  import { href } from '../../services/router.svelte.ts';
  import EditionView from './EditionView.svelte';
  import FaultsDialog from './FaultsDialog.svelte';
  import ReviewOutcome from './ReviewOutcome.svelte';
  import { takeKept, type UnderReview } from './under-review.ts';
  import { words } from './words.ts';

  const products = new Remote(() => call('tariffBook.products'));
  const reading = new Action();
  let chosen = $state.raw<Partial<EditionRef>>({});
  let candidate = $state.raw<UnderReview | undefined>(takeKept());

  async function review(file: FileRef): Promise<void> {
    const outcome = await reading.run(() => call('tariffBook.review', { file }));
    candidate = outcome && { file, outcome };
  }

  async function saveTemplate(): Promise<void> {
    await saveFile(await call('tariffBook.template', { lang: lang() }), words.templateSaved);
  }

  function dismiss(): void {
    candidate = reading.failure = undefined;
  }

  async function showInstalled(edition: EditionRef): Promise<void> {
    dismiss();
    await products.reload();
    chosen = edition;
  }
</script>

<Page title={t(words.title)}>
  {#snippet actions()}<a class="button" href={href({ name: 'rulings' })}>{t(words.unconfirmed)}</a>{/snippet}
  <Loaded of={products}>
    {#snippet children(listed)}
      {@const open = listed.find(({ product }) => product === chosen.product) ?? listed[0]}
      <div class="book">
        <div class="side stack">
          <nav class="side-menu" aria-label={t(words.products)}>
            {#each listed as { product, title, faults } (product)}
              <button
                class="hoverable anywhere"
                aria-current={product === open?.product}
                onclick={() => (chosen = { product })}
              >
                {t(title)}
                {#if faults.length > 0}<TriangleAlert size={14} aria-label={t(words.damaged)} />{/if}
              </button>
            {/each}
          </nav>
          <FileDrop title={t(words.newEdition)} hint={t(words.dropHint)} accept=".xlsx,.yaml,.yml" onfile={review} />
          <Button icon={Sheet} onclick={saveTemplate}>{t(words.template)}</Button>
        </div>
        {#if open}
          {@const { product, editions, faults } = open}
          {@const edition =
            editions.find(({ fingerprint }) => fingerprint === chosen.fingerprint) ??
            editions.find(({ standing }) => standing === 'in-force') ??
            editions[0]}
          <div class="open stack">
            {#each faults as fault (fault.en)}
              <Banner tone="danger" title={t(words.damaged)}>
                {t(fault)}
                {#snippet actions()}<a class="button" href={href({ name: 'settings', section: 'care' })}>
                    {t(words.toRepair)}
                  </a>{/snippet}
              </Banner>
            {/each}
            {#if edition}
              <EditionView
                {edition}
                {editions}
                onchoose={(fingerprint) => (chosen = { product, fingerprint })}
                onwithdrawn={products.reload}
                onreinstate={review}
              />
            {/if}
          </div>
        {/if}
      </div>
    {/snippet}
  </Loaded>
</Page>

{#if reading.failure}
  <FaultsDialog failure={reading.failure} onclose={dismiss} />
{:else}
  <ReviewOutcome {candidate} onclose={dismiss} onsigned={review} oninstalled={showInstalled} />
{/if}

<style>
  .book {
    display: grid;
    grid-template-columns: clamp(180px, 19vw, 250px) minmax(0, 1fr);
    align-items: start;
    gap: var(--space-4);
  }

  @media (height > 600px) {
    .side {
      position: sticky;
      top: var(--space-4);
    }
  }
</style>
