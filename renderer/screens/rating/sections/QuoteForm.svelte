<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import { words as screenWords } from '../words.ts';
  import ClientSection from './ClientSection.svelte';
  import OverridesSection from './OverridesSection.svelte';
  import ParticularsSection from './ParticularsSection.svelte';
  import TariffSection from './TariffSection.svelte';
  import { words } from './words.ts';

  /** `children` stand above the first section. */
  let { children }: { children: Snippet } = $props();

  const editor = useEditor();

  // Not selected, as on other moves: a stray key must not wipe the name in a draft that was just opened.
  onMount(() => editor.focus.placeOf('insured.name')?.querySelector('input')?.focus());
</script>

<div
  class="form"
  role="form"
  aria-label={t(screenWords.form)}
  bind:this={editor.focus.form}
  onfocusout={() => queueMicrotask(() => editor.notices.typingIn(undefined))}
>
  <div class="sheet">
    {@render children()}
    <ClientSection />
    {#each Object.entries(editor.definition.sections) as [id, { label }] (id)}
      <TariffSection section={id} title={t(label)} />
    {/each}
    <TariffSection section={undefined} title={t(words.otherInputs)} />
    <OverridesSection />
    <ParticularsSection />
  </div>
</div>

<style>
  .form {
    --control: 28px;

    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    scroll-padding-block: 48px;
    contain: strict;
  }

  .sheet {
    position: relative;
    max-width: 1120px;
    padding-bottom: var(--space-2);
  }
</style>
