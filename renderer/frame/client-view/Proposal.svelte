<script lang="ts">
  import { showDate } from '../../../shared/formats/date.ts';
  import { offerTable, offerTitle } from '../../../shared/offers/offer-table.ts';
  import OptionsTable from './OptionsTable.svelte';
  import type { WordedView } from './read-view.ts';
  import { words } from './words.ts';

  let { proposal }: { proposal: WordedView } = $props();

  const { insured, options, firm, validUntil, contact, lang } = $derived(proposal);
  const table = $derived(offerTable(options, lang));
</script>

{#snippet fact(label: string, text: string | undefined)}
  {#if text}<div>
      <dt class="muted">{label}</dt>
      <dd class="multiline anywhere">{text}</dd>
    </div>{/if}
{/snippet}

<p class="kind" class:warning={!firm}>{words[firm ? 'offer' : 'indication'][lang]}</p>
<h1>{offerTitle(options, lang)}</h1>
{#if !firm}<p class="muted">{words.bindsNoOne[lang]}</p>{/if}
<div class="columns">
  <dl>
    {@render fact(words.insured[lang], insured.name)}
    {#each table.facts as { label, text } (label)}{@render fact(label, text)}{/each}
    {#if firm}{@render fact(words.acceptBy[lang], showDate(validUntil, lang))}{/if}
  </dl>
  <OptionsTable {proposal} {table} />
  <dl>
    {@render fact(words.conditions[lang], table.conditions)}
    {@render fact(words.contact[lang], contact)}
  </dl>
</div>

<style>
  .kind {
    font-size: 0.75em;
    font-weight: 600;
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }

  .kind:not(.warning) {
    color: var(--accent);
  }

  h1 {
    font-size: 1.8em;
    letter-spacing: -0.02em;
  }

  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.1em;
    margin-top: 0.8em;
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em 2.5em;
  }

  dt {
    font-size: 0.75em;
  }
</style>
