<script lang="ts">
  import { showShort } from '../../../../shared/formats/show-number.ts';
  import type { DegreeInput } from '../../../../shared/tariffs/definition.ts';
  import { rangeInWords } from '../../../../shared/tariffs/range.ts';
  import { lang, t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from './FieldNotices.svelte';
  import { words } from './words.ts';

  /** `across` lays the scale out in a row, where no checklist stands beside it. */
  let { path, input, across }: { path: string; input: DegreeInput; across?: boolean } = $props();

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
  <h3 id={name}>{t(input.label)}</h3>
  <div class:across role="radiogroup" aria-labelledby={name} aria-describedby="{name}-help">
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
  <p id="{name}-help" class="muted small">
    {#if named}
      <button type="button" class="link" onclick={clear}>{t(words.clearChoice)}</button>
    {:else}
      {t(words.degreeHelp)}
    {/if}
  </p>
</div>

<style>
  .scale {
    display: grid;
    gap: var(--space-1);
  }

  label {
    --band: color-mix(in oklch, #d5483b var(--share), #35a86b);

    position: relative;
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 3px 6px 3px var(--space-2);
    border-left: 5px solid var(--band);
    border-radius: 0 var(--radius) var(--radius) 0;
    line-height: 16px;
    cursor: pointer;
  }

  label.current {
    background: var(--accent-soft);
  }

  .range {
    display: block;
    font-size: 11px;
  }

  strong {
    padding: 2px 6px 2px 12px;
    border-radius: 0 4px 4px 0;
    background: var(--accent-solid);
    color: var(--on-accent);
    font-size: var(--text-sm);
    clip-path: polygon(0 50%, 8px 0, 100% 0, 100% 100%, 8px 100%);
  }

  @container work (min-width: 800px) {
    .across {
      display: grid;
      grid-auto-columns: minmax(0, 1fr);
      grid-auto-flow: column;
    }

    .across label {
      flex-flow: row wrap;
      align-content: start;
      align-items: start;
      gap: var(--space-1);
      padding: 6px;
      border-top: 5px solid var(--band);
      border-left: 0;
      border-radius: 0 0 var(--radius) var(--radius);
      font-size: var(--text-sm);
    }

    .across .grow {
      flex-basis: 100%;
      order: 1;
    }

    .across input {
      margin-block: 2px 3px;
    }
  }
</style>
