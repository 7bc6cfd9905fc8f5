<script lang="ts">
  import Handshake from '@lucide/svelte/icons/handshake';
  import Signature from '@lucide/svelte/icons/signature';
  import Target from '@lucide/svelte/icons/target';
  import Banner from '../../../kit/Banner.svelte';
  import Button from '../../../kit/Button.svelte';
  import { words as offerWords } from '../../../parts/offers/words.ts';
  import PriceExplanation from '../../../parts/rating/PriceExplanation.svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { discretionaryPaths } from './discretionary.ts';
  import NoticeList from './NoticeList.svelte';
  import PriceSummary from './PriceSummary.svelte';
  import { words } from './words.ts';

  const editor = useEditor();
  const priced = $derived(editor.result.status !== 'refused');
  const referrals = $derived(editor.result.notices.filter(({ severity }) => severity === 'referral'));
  const notes = $derived(editor.result.notices.filter(({ severity }) => severity === 'info'));
  const hasCoefficient = $derived(discretionaryPaths(editor).length > 0);
</script>

<aside aria-label={t(words.price)} data-price-panel>
  <PriceSummary />
  <div class="body stack">
    {#if editor.failure}
      <Banner tone="danger">
        <p>{t(editor.failure.text)}</p>
        <button type="button" class="link" onclick={() => editor.reprice()}>{t(words.retry)}</button>
      </Banner>
    {:else}
      <NoticeList title={t(words.toCorrect)} tone="danger" notices={editor.notices.errors} />
      <NoticeList title={t(words.stillNeeded)} tone="info" notices={editor.notices.needed} />
      <NoticeList title={t(words.whyReferred)} tone="warning" notices={referrals} />
      {#if priced || editor.notices.errors.length > 0}<PriceExplanation result={editor.result} graded />{/if}
      {#if priced}<NoticeList title={t(words.notes)} tone="neutral" notices={notes} />{/if}
    {/if}
  </div>
  {#if !editor.trial}<div class="actions">
      {#if hasCoefficient}
        <Button icon={Target} title={t(words.targetHint)} onclick={() => editor.openWhenPriced('target')}>
          {t(words.target)}
        </Button>
      {/if}
      <Button icon={Handshake} title={t(offerWords.offerHint)} onclick={() => editor.openWhenPriced('offer')}>
        {t(offerWords.offer)}
      </Button>
      <Button
        variant="primary"
        icon={Signature}
        title={t(words.issueHint)}
        onclick={() => editor.openWhenPriced('issue')}
      >
        {t(words.issue)}
      </Button>
    </div>{/if}
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--border);
    background: var(--canvas);
    contain: strict;
  }

  .body {
    flex: 1;
    padding: var(--space-3) var(--space-4);
    overflow: hidden auto;
    contain: strict;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    padding: var(--space-2) var(--space-3);
    border-top: 1px solid var(--border);
    container-type: inline-size;
  }

  .actions > :global(*) {
    flex: 1 1 auto;
    padding-inline: var(--space-2);
  }

  /* Three buttons share a line on a laptop only without their icons. */
  @container (width < 390px) {
    .actions:has(> :global(:nth-child(3))) :global(.lucide) {
      display: none;
    }
  }
</style>
