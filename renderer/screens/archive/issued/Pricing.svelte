<script lang="ts">
  import type { ArchivedQuote } from '../../../../shared/archive/api.ts';
  import { EFFECT_WORDS } from '../../../../shared/rating/comparison.ts';
  import { writtenTexts } from '../../../../shared/rating/particulars.ts';
  import Card from '../../../kit/Card.svelte';
  import PriceExplanation from '../../../parts/rating/PriceExplanation.svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { words } from './words.ts';

  let { archived }: { archived: ArchivedQuote } = $props();

  const { result, resultLang } = $derived(archived);
</script>

{#snippet fact(label: string, text: string, note?: string)}
  <dt>{label}</dt>
  <dd>
    <p>{text}</p>
    {#if note}<p class="muted small">{note}</p>{/if}
  </dd>
{/snippet}

<div class="stack">
  <Card>
    <h2 class="visually-hidden">{t(words.price)}</h2>
    <PriceExplanation {result} />
  </Card>
  <Card title={t(words.terms)}>
    <dl class="facts multiline" lang={resultLang}>
      {#each writtenTexts(archived.quote.request, resultLang) as { id, label, text } (id)}{@render fact(
          label,
          text,
        )}{/each}
      {#each result.inputs as input (input)}{@render fact(input.label, input.text, input.reason)}{/each}
      {#each result.riskDegree?.grounds ?? [] as ground (ground)}
        {@render fact(ground.label, EFFECT_WORDS[ground.effect][resultLang], ground.note)}
      {/each}
    </dl>
  </Card>
</div>
