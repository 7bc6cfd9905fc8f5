<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Printer from '@lucide/svelte/icons/printer';
  import Button from '../../../kit/Button.svelte';
  import Card from '../../../kit/Card.svelte';
  import FailureBanner from '../../../kit/FailureBanner.svelte';
  import { printOffer, saveOffer } from '../../../parts/offers/offer-files.ts';
  import { showAnswer } from '../../../parts/offers/show-answer.ts';
  import { words as offerWords } from '../../../parts/offers/words.ts';
  import { call } from '../../../services/api.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { showMoment } from '../../../services/moments.ts';
  import { Remote } from '../../../services/remote.svelte.ts';
  import { href } from '../../../services/router.svelte.ts';
  import type { ArchivedQuote } from '../../../../shared/archive/api.ts';
  import { words } from './words.ts';

  /** Whenever the quote is read again, so are its offers: they share the client's answer. */
  let { archived }: { archived: ArchivedQuote } = $props();

  const offers = new Remote(() => call('offers.ofQuote', { number: archived.row.number }));
</script>

<FailureBanner failure={offers.failure} />
{#if offers.value?.length}
  <Card title={t(words.offers)}>
    {#each offers.value as one (one.offer.number)}
      {@const { number, issuedAt } = one.offer}
      <div class="row">
        <div class="grow">
          <a class="link" href={href({ name: 'offer', number })}>{t(words.numbered(number))}</a>
          <p class="muted small">{showMoment(issuedAt, lang())} · {t(showAnswer(one))}</p>
        </div>
        <Button variant="ghost" icon={Printer} label={t(words.printOffer)} onclick={() => printOffer(one)} />
        <Button variant="ghost" icon={Download} label={t(offerWords.save)} onclick={() => saveOffer(one)} />
      </div>
    {/each}
  </Card>
{/if}

<style>
  .row {
    gap: 0;
  }
</style>
