<script lang="ts">
  import type { ChecklistInput, DegreeInput } from '../../../../shared/tariffs/definition.ts';
  import { useEditor } from '../editor.svelte.ts';
  import DegreeScale from '../fields/DegreeScale.svelte';
  import FactorRow from '../fields/FactorRow.svelte';
  import FieldNotices from '../fields/FieldNotices.svelte';
  import InputField from '../fields/InputField.svelte';
  import ListGrid from '../grid/ListGrid.svelte';
  import FormSection from './FormSection.svelte';
  import PartHeading from './PartHeading.svelte';

  /** No `section` stands for the inputs that name none. */
  let { section, title }: { section: string | undefined; title: string } = $props();

  const editor = useEditor();
  const all = $derived(Object.entries(editor.definition.inputs));
  // A checklist that holds a degree's grounds is drawn beside that degree's scale.
  const own = $derived(
    all.filter(
      ([id, input]) =>
        input.section === section && !all.some(([, other]) => other.type === 'degree' && other.grounds === id),
    ),
  );
  const shown = $derived(own.some(([id]) => !editor.isHidden(`inputs.${id}`)));

  function groundsOf({ grounds = '' }: DegreeInput): ChecklistInput | undefined {
    const input = editor.definition.inputs[grounds];
    return input?.type === 'checklist' && !editor.isHidden(`inputs.${grounds}`) ? input : undefined;
  }
</script>

{#snippet checklist(path: string, input: ChecklistInput)}
  <div data-path={path}>
    <PartHeading {input} within={title} />
    {#each Object.entries(input.items) as [id, item] (id)}<FactorRow path="{path}.{id}" {item} />{/each}
    <FieldNotices {path} />
  </div>
{/snippet}

{#if shown}
  <FormSection {title}>
    {#each own as [id, input] (id)}
      {@const path = `inputs.${id}`}
      {@const hidden = editor.isHidden(path)}
      {#if hidden}
        <!-- Nothing: the value stays in the draft, but is not priced or issued. -->
      {:else if input.type === 'group'}
        <div data-path={path}>
          <PartHeading {input} within={title} />
          <FieldNotices {path} />
          {#each Object.entries(input.fields) as [name, field] (name)}
            <InputField path="{path}.{name}" input={field} />
          {/each}
        </div>
      {:else if input.type === 'list'}
        <div data-path={path}>
          <PartHeading {input} within={title} />
          <ListGrid {path} list={input} />
        </div>
      {:else if input.type === 'degree'}
        {@const grounds = groundsOf(input)}
        {#if grounds}
          <div class="grading">
            <div class="degree"><DegreeScale {path} {input} /></div>
            {@render checklist(`inputs.${input.grounds}`, grounds)}
          </div>
        {:else}
          <div class="alone"><DegreeScale {path} {input} across /></div>
        {/if}
      {:else if input.type === 'checklist'}
        {@render checklist(path, input)}
      {:else}
        <InputField {path} {input} />
      {/if}
    {/each}
  </FormSection>
{/if}

<style>
  .grading {
    display: grid;
    grid-template-columns: max(var(--label-width), 228px) minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3);
    margin-block: var(--space-1);
  }

  .degree {
    position: sticky;
    top: 0;
    max-width: 288px;
    padding-top: var(--space-2);
  }

  .alone {
    padding-block: var(--space-2);
  }
</style>
