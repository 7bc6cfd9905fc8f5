<script lang="ts">
  import { addDays, showDate, today } from '../../../../shared/formats/date.ts';
  import { showCount } from '../../../../shared/formats/show-number.ts';
  import { DAYS } from '../../../../shared/formats/term.ts';
  import { PARTICULARS } from '../../../../shared/rating/particulars.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { settings } from '../../../services/settings.svelte.ts';
  import FieldRow from '../fields/FieldRow.svelte';
  import TextBox from '../fields/TextBox.svelte';
  import DateBox from './DateBox.svelte';
  import FormSection from './FormSection.svelte';
  import PaymentFields from './PaymentFields.svelte';
  import { words } from './words.ts';

  const days = $derived(settings.current.validityDays);
  const usual = $derived(addDays(today(), days));
  const validityHelp = $derived(words.validityHelp(showCount(days, DAYS, lang())));
</script>

<FormSection title={t(words.offer)} help={t(words.offerHelp)}>
  {#each PARTICULARS as { id: path, kind, label, help } (path)}
    {@const near = path === 'validUntil' ? usual : undefined}
    <FieldRow {path} label={t(label)} help={near && t(validityHelp)}>
      {#snippet children(control)}
        {#if kind === 'date'}
          <DateBox {path} {...control} {near} placeholder={near && showDate(near, lang())} />
        {:else}
          <div><TextBox {path} {...control} multiline={kind === 'paragraphs'} placeholder={help && t(help)} /></div>
        {/if}
      {/snippet}
    </FieldRow>
  {/each}
  <PaymentFields />
</FormSection>

<style>
  div {
    max-width: 640px;
  }
</style>
