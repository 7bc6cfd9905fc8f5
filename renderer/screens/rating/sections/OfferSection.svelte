<script lang="ts">
  import { addDays, showDate, today } from '../../../../shared/formats/date.ts';
  import { DAYS } from '../../../../shared/formats/term.ts';
  import { plural } from '../../../../shared/wording/text.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { settings } from '../../../services/settings.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldRow from '../fields/FieldRow.svelte';
  import DateBox from './DateBox.svelte';
  import FormSection from './FormSection.svelte';
  import { words } from './words.ts';

  const { notices } = useEditor();
  const days = $derived(settings.current.validityDays);
  const usual = $derived(addDays(today(), days));
</script>

<FormSection title={t(words.offer)}>
  <FieldRow
    path="validUntil"
    label={notices.labelOf('validUntil')}
    help={t(words.validityHelp(`${days} ${plural(days, DAYS, lang())}`))}
  >
    {#snippet children(control)}
      <DateBox path="validUntil" {...control} near={usual} placeholder={showDate(usual, lang())} />
    {/snippet}
  </FieldRow>
</FormSection>
