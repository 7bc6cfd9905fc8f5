<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { FileRef } from '../../../../shared/api/method.ts';
  import type { Confirmation, RulingInEdition, UnconfirmedRuling } from '../../../../shared/tariffs/rulings.ts';
  import Button from '../../../kit/Button.svelte';
  import Empty from '../../../kit/Empty.svelte';
  import Loaded from '../../../kit/Loaded.svelte';
  import Page from '../../../kit/Page.svelte';
  import { call } from '../../../services/api.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { Remote } from '../../../services/remote.svelte.ts';
  import { href } from '../../../services/router.svelte.ts';
  import ReviewOutcome from '../ReviewOutcome.svelte';
  import type { UnderReview } from '../under-review.ts';
  import ConfirmDialog from './ConfirmDialog.svelte';
  import RulingCard from './RulingCard.svelte';
  import { words } from './words.ts';

  const rulings = new Remote(() => call('tariffBook.rulings'));
  let showsOthers = $state(false);
  let chosen = $state.raw<{ ruling: UnconfirmedRuling; edition: RulingInEdition }>();
  let last = $state.raw<Confirmation>();
  let candidate = $state.raw<UnderReview>();

  async function review(file: FileRef, confirmation = last): Promise<void> {
    candidate = { file, outcome: await call('tariffBook.review', { file }) };
    last = confirmation;
    chosen = undefined;
  }

  function dismiss(): void {
    candidate = undefined;
  }

  async function showRest(): Promise<void> {
    dismiss();
    await rulings.reload();
  }
</script>

{#snippet cards(shown: UnconfirmedRuling[])}
  {#each shown as ruling (`${ruling.id} ${ruling.editions[0]?.fingerprint}`)}
    <RulingCard {ruling} onconfirm={(edition) => (chosen = { ruling, edition })} />
  {/each}
{/snippet}

<Page title={t(words.unconfirmed)} description={t(words.intro)}>
  {#snippet actions()}<a class="button" href={href({ name: 'tariffs' })}>{t(words.toTariffs)}</a>{/snippet}
  <Loaded of={rulings}>
    {#snippet children(all)}
      {@const others = all.filter(({ toConfirm }) => !toConfirm)}
      {@render cards(all.filter(({ toConfirm }) => toConfirm))}
      {#if others.length === all.length}<Empty icon={CircleCheck} tone="success" title={t(words.allConfirmed)} />{/if}
      {#if others.length > 0}
        <div class="row">
          <Button
            icon={showsOthers ? ChevronUp : ChevronDown}
            aria-expanded={showsOthers}
            onclick={() => (showsOthers = !showsOthers)}
          >
            {t(words.others(others.length))}
          </Button>
          <p class="muted">{t(words.othersHelp)}</p>
        </div>
        {#if showsOthers}{@render cards(others)}{/if}
      {/if}
    {/snippet}
  </Loaded>
</Page>

{#if chosen}
  <ConfirmDialog {...chosen} {last} onmade={review} onclose={() => (chosen = undefined)} />
{:else}
  <ReviewOutcome {candidate} onclose={dismiss} onsigned={review} oninstalled={showRest} />
{/if}
