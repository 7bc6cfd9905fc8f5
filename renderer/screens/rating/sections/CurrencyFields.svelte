<script lang="ts">
  import { CURRENCIES, HOME_CURRENCY } from '../../../../shared/formats/currency.ts';
  import { ownCurrency } from '../../../../shared/tariffs/traits.ts';
  import DecimalInput from '../../../kit/inputs/DecimalInput.svelte';
  import Select from '../../../kit/Select.svelte';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from '../fields/FieldNotices.svelte';
  import FieldRow from '../fields/FieldRow.svelte';
  import DateBox from './DateBox.svelte';
  import { words } from './words.ts';

  const COMMON = [HOME_CURRENCY, 'USD', 'EUR', 'CNY', 'KZT', 'BYN'];

  const editor = useEditor();
  const currency = $derived(editor.currency);
  const rate = $derived(editor.text('exchange.rate'));
  const options = $derived.by(() => {
    const names = new Intl.DisplayNames(lang(), { type: 'currency', fallback: 'none' });
    const own = ownCurrency(editor.definition);
    return [...new Set([...(own ? [own] : [...COMMON, ...CURRENCIES]), currency])].map((code) => {
      const name = CURRENCIES.includes(code) && names.of(code);
      return { value: code, label: name ? `${code} · ${name}` : code };
    });
  });
</script>

<FieldRow path="currency" label={editor.notices.labelOf('currency')} width="third">
  {#snippet children(control)}
    <Select {...control} {options} bind:value={() => currency, (code) => editor.draft.set('currency', code)} />
  {/snippet}
</FieldRow>

{#if currency !== HOME_CURRENCY}
  <FieldRow path="exchange.rate" label={t(words.exchange)} help={t(words.exchangeHelp)} group="group">
    {#snippet children(control)}
      <div class="row">
        <span class="rate">
          <DecimalInput
            {...control}
            aria-label={editor.notices.labelOf('exchange.rate')}
            value={rate}
            onchange={(typed) => editor.type('exchange.rate', typed)}
          />
        </span>
        <span class="muted">{t(words.roublesFor(currency))}</span>
        <DateBox path="exchange.date" />
      </div>
      <FieldNotices path="exchange.date" />
    {/snippet}
  </FieldRow>
{/if}

<style>
  .rate {
    width: 84px;
  }
</style>
