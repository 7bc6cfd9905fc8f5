<script lang="ts">
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FormSection from './FormSection.svelte';
  import OverrideField from './OverrideField.svelte';
  import { words } from './words.ts';

  const editor = useEditor();
  const open = $derived(Object.entries(editor.definition.steps).filter(([, step]) => step.override));
</script>

{#if open.length > 0}
  <FormSection title={t(words.overrides)} help={t(words.overridesHelp)}>
    {#each open as [id, step] (id)}
      {#if !editor.isHidden(`overrides.${id}`)}
        <div data-width="half"><OverrideField {id} {step} /></div>
      {/if}
    {/each}
  </FormSection>
{/if}
