<script lang="ts">
  import { showMoney } from '../../../../shared/formats/show-number.ts';
  import { showPercentChange } from '../../../../shared/tariffs/edition-words.ts';
  import type { RulingInEdition, UnconfirmedRuling } from '../../../../shared/tariffs/rulings.ts';
  import Button from '../../../kit/Button.svelte';
  import Card from '../../../kit/Card.svelte';
  import { showFigure } from '../../../parts/rating/show-figure.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { words } from './words.ts';

  let { ruling, onconfirm }: { ruling: UnconfirmedRuling; onconfirm: (edition: RulingInEdition) => unknown } = $props();
</script>

<Card title={t(ruling.title)} description={t(ruling.text)} flush>
  <table class="table fixed top" aria-label={t(ruling.title)}>
    <thead>
      <tr>
        <th scope="col">{t(words.product)}</th>
        <th scope="col" class="sample">{t(words.sample)}</th>
        <th scope="col" class="effect">{t(words.effect)}</th>
        <th scope="col" class="action"><span class="visually-hidden">{t(words.action)}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each ruling.editions as edition (edition.fingerprint)}
        {@const { productTitle, effectiveFrom, values, sample } = edition}
        <tr>
          <th scope="row">
            <p class="medium">{t(productTitle)}</p>
            {#if effectiveFrom}<p class="muted small">{t(words.comingEdition(edition.edition, effectiveFrom))}</p>{/if}
            {#each values as value (value.id)}
              <p class="muted small">
                {t(values.length > 1 ? value.label : words.value)}: {showFigure(value, value.unit, lang())}
              </p>
            {/each}
          </th>
          {#if sample}
            <td>
              <p>{showMoney(sample.premium, sample.currency, lang())}</p>
              <p class="muted small">{t(sample.name)}</p>
            </td>
            <td>
              {#each sample.alternatives as { label, premium, percent }, place (place)}
                <p class="alternative">
                  <span class="muted">{t(label)}</span>
                  <span class="figure">{showMoney(premium, sample.currency, lang())}</span>
                  <span class="figure medium">{percent && showPercentChange(percent, lang())}</span>
                </p>
              {/each}
              {#if sample.refers || sample.alternatives.length === 0}
                <p class="muted">{t(sample.refers ? words.refers : words.noAlternative)}</p>
              {/if}
            </td>
          {:else}
            <td colspan="2" class="muted">{t(words.noSample)}</td>
          {/if}
          <td class="figure">
            <Button
              small
              aria-label={t(words.confirmFor(ruling.title, productTitle))}
              onclick={() => onconfirm(edition)}
            >
              {t(words.confirm)}
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  .sample {
    width: 22%;
  }

  .effect {
    width: 36%;
  }

  .action {
    width: 140px;
  }

  .alternative {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 66px;
    column-gap: var(--space-2);
    max-width: 380px;
  }

  .alternative .figure {
    text-align: right;
  }
</style>
