<script lang="ts">
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldRow from '../fields/FieldRow.svelte';
  import OptionName from '../options/OptionName.svelte';
  import ClientBox from './ClientBox.svelte';
  import CurrencyFields from './CurrencyFields.svelte';
  import FormSection from './FormSection.svelte';
  import TermFields from './TermFields.svelte';
  import { words } from './words.ts';

  const { draft, notices } = useEditor();
</script>

<FormSection title={t(words.client)}>
  {#if draft.options.length > 1}<div><OptionName /></div>{/if}
  <FieldRow path="insured.name" label={notices.labelOf('insured.name')} width="two-thirds" required>
    {#snippet children(control)}<ClientBox field="name" {control} />{/snippet}
  </FieldRow>
  <FieldRow path="insured.inn" label={t(words.inn)} width="third">
    {#snippet children(control)}<ClientBox field="inn" {control} />{/snippet}
  </FieldRow>
  <TermFields />
  <CurrencyFields />
</FormSection>
