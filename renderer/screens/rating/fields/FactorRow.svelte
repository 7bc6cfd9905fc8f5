<script lang="ts">
  import { FACTOR_EFFECTS, type FactorEffect } from '../../../../shared/rating/request.ts';
  import type { ChecklistInput } from '../../../../shared/tariffs/definition.ts';
  import { t } from '../../../services/language.svelte.ts';
  import { useEditor } from '../editor.svelte.ts';
  import FieldNotices from './FieldNotices.svelte';
  import ReasonBox from './ReasonBox.svelte';
  import { EFFECTS, words } from './words.ts';

  const TONES = { lowers: 'success', neutral: 'info', raises: 'warning' };

  let { path, item }: { path: string; item: ChecklistInput['items'][string] } = $props();

  const editor = useEditor();
  const name = $props.id();
  const effect = $derived(editor.text(`${path}.effect`));

  /** A second click, or Delete, takes the mark off again. */
  function mark(chosen?: FactorEffect): void {
    if (chosen || effect) editor.draft.set(`${path}.effect`, chosen === effect ? undefined : chosen);
  }
</script>

<div class="factor" data-path={path} data-width="half">
  <span id={name} class="name">{t(item.label)}</span>
  <div class="effects" role="radiogroup" aria-labelledby={name} aria-describedby={item.help && `${name}-help`}>
    {#each FACTOR_EFFECTS as option (option)}
      <label class:chosen={option === effect} data-tone={TONES[option]}>
        <input
          type="radio"
          class="over-label"
          {name}
          checked={option === effect}
          onclick={() => mark(option)}
          onkeydown={({ key }) => ['Delete', 'Backspace'].includes(key) && mark()}
        />
        {t(EFFECTS[option])}
      </label>
    {/each}
  </div>
  {#if item.help}<p id="{name}-help" class="muted small">{t(item.help)}</p>{/if}
  <ReasonBox
    path="{path}.note"
    label={t(words.noteOn(t(item.label)))}
    placeholder={t(words.note)}
    offered={effect !== ''}
  />
  <FieldNotices path="{path}.effect" />
</div>

<style>
  .factor {
    --reason-width: 100%;

    display: flex;
    flex-wrap: wrap;
    align-content: start;
    align-items: flex-start;
    gap: 2px var(--space-2);
    padding: 3px 0;
    border-top: 1px solid var(--border);
  }

  .name {
    flex: 1 1 130px;
    min-width: 0;
    padding-top: 4px;
    line-height: 18px;
  }

  p {
    width: 100%;
    line-height: 16px;
  }

  .effects {
    display: flex;
    padding: 1px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  label {
    position: relative;
    padding: 0 7px;
    border-radius: 5px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    line-height: 24px;
  }

  label.chosen {
    background: var(--tone-soft);
    box-shadow: inset 0 0 0 1px var(--tone);
    color: var(--tone);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
</style>
