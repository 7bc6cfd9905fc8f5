<script lang="ts">
  import { showShort } from '../../../../shared/formats/show-number.ts';
  import type { DegreeInput } from '../../../../shared/tariffs/definition.ts';
  import { rangeInWords } from '../../../../shared/tariffs/range.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from './FieldNotices.svelte';
  import { words } from './words.ts';

  let { path, input }: { path: string; input: DegreeInput } = $props();

  const editor = useEditor();
  const name = $props.id();
  const named = $derived(editor.text(path));
  const current = $derived(editor.result.riskDegree?.id);
  const coefficient = $derived(editor.result.riskDegree && showShort(editor.result.riskDegree.coefficient, lang(), 3));
  const bands = $derived(Object.entries(input.options));

  function clear(event: Event): void {
    event.preventDefault();
    editor.draft.set(path, undefined);
    void editor.focus.moveTo(path);
  }
</script>

<div class="scale" data-path={path}>
  <div class="heading">
    <h3 id={name}>{t(input.label)}</h3>
    <p id="{name}-help" class="muted small">
      {#if named}
        <button type="button" class="link" onclick={clear}>{t(words.clearChoice)}</button>
      {:else}
        {t(words.degreeHelp)}
      {/if}
    </p>
  </div>
  <div class="bands" role="radiogroup" aria-labelledby={name} aria-describedby="{name}-help">
    {#each bands as [id, band], place (id)}
      <label
        class="hoverable"
        class:current={id === current}
        style:--share="{(place / Math.max(1, bands.length - 1)) * 100}%"
      >
        <input
          type="radio"
          {name}
          checked={id === named}
          onchange={() => editor.draft.set(path, id)}
          onkeydown={(event) => ['Delete', 'Backspace'].includes(event.key) && clear(event)}
        />
        <span class="grow">
          {t(band.label)}
          <span class="range muted">{rangeInWords(band.range, lang())}</span>
        </span>
        {#if id === current}
          <strong class="figure"><span class="visually-hidden">{t(words.currentValue)}</span> {coefficient}</strong>
        {/if}
      </label>
    {/each}
  </div>
  <FieldNotices {path} />
</div>

<style>
  .scale {
    display: grid;
    gap: var(--space-1);
    padding-block: var(--space-1);
  }

  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-2);
  }

  .bands {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(84px, 1fr));
  }

  label {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 2px var(--space-1);
    padding: var(--space-1);
    border: solid color-mix(in oklch, #d5483b var(--share), #35a86b);
    border-width: 5px 0 0;
    border-radius: 0 0 var(--radius) var(--radius);
    font-size: var(--text-sm);
    line-height: 16px;
    cursor: pointer;
  }

  label.current {
    background: var(--accent-soft);
  }

  input {
    margin-block: 2px 3px;
  }

  .grow {
    flex-basis: 100%;
    order: 1;
  }

  .range {
    display: block;
    font-size: 11px;
  }

  strong {
    position: relative;
    padding: 2px 4px 2px 10px;
    border-radius: 0 4px 4px 0;
    background: var(--accent-solid);
    color: var(--on-accent);
    clip-path: polygon(0 50%, 8px 0, 100% 0, 100% 100%, 8px 100%);
  }

  @container work (max-width: 630px) {
    .bands {
      display: block;
    }

    label {
      align-items: center;
      gap: var(--space-2);
      padding: 2px var(--space-2);
      border-width: 0 0 0 5px;
      border-radius: 0 var(--radius) var(--radius) 0;
    }

    .grow {
      flex-basis: 0;
      order: 0;
    }

    .range {
      display: inline;
    }
  }
</style>
