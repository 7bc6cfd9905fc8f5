<script lang="ts">
  import type { ArchivedQuote } from '../../../../shared/archive/api.ts';
  import Card from '../../../kit/Card.svelte';
  import { showPremiumChange } from '../../../parts/rating/premium-change.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { href } from '../../../services/router.svelte.ts';
  import { words } from './words.ts';

  let { archived }: { archived: ArchivedQuote } = $props();

  const { row, changes, later, versions } = $derived(archived);
  const earlier = $derived(row.revises ?? row.renews);
  const linked = $derived([row.number, earlier, ...later.map(({ number }) => number)]);
  const others = $derived(versions.filter(({ number }) => !linked.includes(number)));
</script>

{#snippet link(number: string)}
  <a class="link" href={href({ name: 'quote', number })}>{number}</a>
{/snippet}

{#if earlier || later.length + others.length > 0}
  <Card title={t(words.related)}>
    <dl class="facts">
      {#if earlier}
        <dt>{t(row.revises ? words.revises : words.renews)}</dt>
        <!-- The earlier quote may have been issued on a PC whose archive is not merged here. -->
        <dd>
          {#if changes}{@render link(earlier)}{:else}{earlier}{/if}
        </dd>
      {/if}
      {#each later as { number, revises } (number)}
        <dt>{t(revises === row.number ? words.revisedBy : words.renewedBy)}</dt>
        <dd>{@render link(number)}</dd>
      {/each}
      {#each others as { number } (number)}
        <dt>{t(words.otherVersion)}</dt>
        <dd>{@render link(number)}</dd>
      {/each}
    </dl>
    {#if changes}<p>{showPremiumChange(changes, lang())}</p>{/if}
  </Card>
{/if}
