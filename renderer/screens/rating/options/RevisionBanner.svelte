<script lang="ts">
  import { compareResults } from '../../../../shared/rating/comparison.ts';
  import Banner from '../../../kit/Banner.svelte';
  import Button from '../../../kit/Button.svelte';
  import Dialog from '../../../kit/Dialog.svelte';
  import { premiumChange } from '../../../parts/rating/premium-change.ts';
  import { call } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { Remote } from '../../../services/remote.svelte.ts';
  import { href } from '../../../services/router.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { words } from '../words.ts';
  import ComparisonTable from './ComparisonTable.svelte';

  /** The number of the quote that the draft revises or renews. */
  let { number }: { number: string } = $props();

  const editor = useEditor();
  const earlier = new Remote(() => call('archive.quote', { number, lang: lang() }));
  const before = $derived(earlier.value?.result);
</script>

<div>
  <Banner>
    <p>
      {t(editor.draft.stored.revises ? words.revises : words.renews)}
      <a href={href({ name: 'quote', number })}>{number}</a>.
      {#if before}{t(premiumChange(before, editor.result))}{:else if earlier.failure}{t(earlier.failure.text)}{/if}
    </p>
    {#snippet actions()}
      {#if before}<Button small onclick={() => (editor.dialog = 'changes')}>{t(words.whatChanged)}</Button>{/if}
      {#if earlier.failure?.code === 'unknown-quote'}<Button small onclick={() => editor.draft.unlink()}>
          {t(words.unlink)}
        </Button>{/if}
    {/snippet}
  </Banner>
</div>

{#if before && editor.dialog === 'changes'}
  {@const requests = [earlier.value?.quote.request ?? {}, editor.draft.request]}
  {@const rows = compareResults([before, editor.result], lang(), requests).filter(({ differs }) => differs)}
  <Dialog
    title={t(words.whatChanged)}
    description={t(premiumChange(before, editor.result))}
    size="wide"
    onclose={() => (editor.dialog = undefined)}
  >
    {#if rows.length > 0}
      <ComparisonTable label={t(words.whatChanged)} headings={[t(words.before), t(words.now)]} {rows} />
    {:else}
      <p>{t(words.nothingChanged)}</p>
    {/if}
  </Dialog>
{/if}

<style>
  div {
    padding: var(--space-3) var(--space-4) 0;
  }
</style>
