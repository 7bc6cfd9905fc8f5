<script lang="ts">
  import type { ChecklistInput, DegreeInput, InputDefinition } from '../../../../shared/tariffs/definition.ts';
  import { useEditor } from '../editor.svelte.ts';
  import DegreeScale from '../fields/DegreeScale.svelte';
  import FactorRow from '../fields/FactorRow.svelte';
  import FieldNotices from '../fields/FieldNotices.svelte';
  import { widthsOf, type FieldWidth } from '../fields/field-widths.ts';
  import InputField from '../fields/InputField.svelte';
  import ListGrid from '../grid/ListGrid.svelte';
  import FieldGrid from './FieldGrid.svelte';
  import FormSection from './FormSection.svelte';
  import PartHeading from './PartHeading.svelte';

  /** No `section` stands for the inputs that name none. */
  let { section, title }: { section: string | undefined; title: string } = $props();

  const editor = useEditor();
  const all = $derived(Object.entries(editor.definition.inputs));
  // A checklist that holds a degree's grounds is drawn with that degree's scale.
  const own = $derived(
    all.filter(
      ([id, input]) =>
        input.section === section && !all.some(([, other]) => other.type === 'degree' && other.grounds === id),
    ),
  );
  const shown = $derived(laidOut('inputs', own));

  /** A field that does not apply keeps its value in the draft, but is not drawn, priced or issued. */
  function laidOut<Input extends InputDefinition>(
    within: string,
    inputs: [string, Input][],
  ): { path: string; input: Input; width: FieldWidth }[] {
    const fields = inputs
      .map(([id, input]) => ({ path: `${within}.${id}`, input }))
      .filter(({ path }) => !editor.isHidden(path));
    const widths = widthsOf(fields.map(({ input }) => input));
    return fields.map((field, place) => ({ ...field, width: widths[place] ?? 'whole' }));
  }

  function groundsOf({ grounds = '' }: DegreeInput): ChecklistInput | undefined {
    const input = editor.definition.inputs[grounds];
    return input?.type === 'checklist' && !editor.isHidden(`inputs.${grounds}`) ? input : undefined;
  }
</script>

{#snippet checklist(path: string, input: ChecklistInput)}
  <div data-path={path}>
    <PartHeading {input} within={title} />
    <FieldGrid>
      {#each Object.entries(input.items) as [id, item] (id)}<FactorRow path="{path}.{id}" {item} />{/each}
    </FieldGrid>
    <FieldNotices {path} />
  </div>
{/snippet}

{#if shown.length > 0}
  <FormSection {title}>
    {#each shown as { path, input, width } (path)}
      {#if input.type === 'group'}
        <div data-path={path}>
          <PartHeading {input} within={title} />
          <FieldNotices {path} />
          <FieldGrid>
            {#each laidOut(path, Object.entries(input.fields)) as field (field.path)}<InputField {...field} />{/each}
          </FieldGrid>
        </div>
      {:else if input.type === 'list'}
        <div data-path={path}>
          <PartHeading {input} within={title} />
          <ListGrid {path} list={input} />
        </div>
      {:else if input.type === 'degree'}
        {@const grounds = groundsOf(input)}
        <DegreeScale {path} {input} />
        {#if grounds}{@render checklist(`inputs.${input.grounds}`, grounds)}{/if}
      {:else if input.type === 'checklist'}
        {@render checklist(path, input)}
      {:else}
        <InputField {path} {input} {width} />
      {/if}
    {/each}
  </FormSection>
{/if}
